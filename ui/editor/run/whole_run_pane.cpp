#include "ui/editor/run/whole_run_pane.h"

#include "ui/editor/run/run_tree_view.h"
#include "ui/editor/run/space_time_view.h"
#include "ui/widgets/controls.h"

#include <QHBoxLayout>
#include <QLabel>

namespace nerode {

WholeRunPane::WholeRunPane(const Preferences &preferences, QWidget *parent)
    : QFrame(parent)
    , m_tree(new RunTreeView(preferences))
    , m_legend(plainLabel({}, "muted"))
    , m_spaceTime(new SpaceTimeView(preferences))
{
    setRole(*this, "surface");
    auto *row = new QHBoxLayout(this);
    row->setContentsMargins(6, 2, 16, 0);
    row->addWidget(m_tree, 1);
    row->addWidget(m_legend);
    row->addWidget(m_spaceTime, 1);

    connect(m_spaceTime, &SpaceTimeView::positionClicked, this, &WholeRunPane::positionClicked);
    connect(m_tree, &RunTreeView::positionClicked, this, &WholeRunPane::positionClicked);
    connect(m_tree, &RunTreeView::nodeClicked, this,
            [this](std::size_t node) { Q_EMIT branchChosen(node, m_tree->tree().nodes.at(node).position); });
}

void WholeRunPane::setTree(LabelledRunTree tree)
{
    const QString legend = tr("✓ accepts\n✗ dies\n= joins another");
    m_legend->setText(tree.followed.empty() ? legend : legend + u'\n' + tr("… goes on\nClick to follow\na branch"));
    m_tree->display(std::move(tree));
}

void WholeRunPane::setTimeline(const std::shared_ptr<const RunTimeline> &timeline)
{
    m_spaceTime->setRun(timeline);
}

void WholeRunPane::setPosition(std::size_t position)
{
    m_spaceTime->setPosition(position);
    m_tree->setPosition(position);
}

void WholeRunPane::showViews(bool showsTree, bool showsPicture)
{
    m_tree->setVisible(showsTree);
    m_legend->setVisible(showsTree);
    m_spaceTime->setVisible(showsPicture);
    setVisible(showsTree || showsPicture);
}

} // namespace nerode
