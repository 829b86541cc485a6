#include "ui/editor/panels/finding_list.h"

#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace nerode {

FindingList::FindingList(DiagramDocument &document, const char *role, QWidget *parent)
    : QWidget(parent)
    , m_document(&document)
    , m_role(role)
{
    tightColumn(this)->setSpacing(2);
}

void FindingList::setFindings(const std::vector<Finding> &findings)
{
    clearLayout(*layout());
    setHidden(findings.empty());
    for (const Finding &finding : findings) {
        auto *row = new QWidget;
        auto *rowLayout = new QHBoxLayout(row);
        rowLayout->setContentsMargins({});
        rowLayout->addWidget(wrappingLabel(finding.sentence, m_role), 1);
        if (!finding.states.empty() || !finding.edges.empty()) {
            QPushButton *link = linkButton(tr("Show"));
            link->setAccessibleDescription(finding.sentence);
            connect(link, &QPushButton::clicked, this, [this, finding] { selectCulprits(finding); });
            rowLayout->addWidget(link, 0, Qt::AlignTop);
        }
        layout()->addWidget(row);
        row->show();
    }
}

void FindingList::selectCulprits(const Finding &finding)
{
    // For a moment after an edit, the findings are still those from before it.
    Parts culprits{finding.states, finding.edges};
    const Diagram &diagram = m_document->diagram();
    std::erase_if(culprits.states, [&](StateId id) { return !diagram.contains(id); });
    std::erase_if(culprits.edges, [&](EdgeKey key) { return diagram.findEdge(key) == nullptr; });
    m_document->selection().set(std::move(culprits));
    Q_EMIT selectionMade();
}

} // namespace nerode
