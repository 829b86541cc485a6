#include "ui/editor/start_pane.h"

#include "core/kinds/kind.h"
#include "core/kinds/kind_names.h"
#include "core/teaching/examples.h"
#include "core/teaching/shipped_exercises.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QDir>
#include <QFileInfo>
#include <QVBoxLayout>

#include <array>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

constexpr int startColumnGap = 36;
constexpr int linksInColumn = 8;

} // namespace

StartPane::StartPane(const Preferences &preferences, QWidget *parent)
    : QWidget(parent)
    , m_preferences(&preferences)
    , m_kind(plainLabel({}, "goodChip"))
    , m_otherWays(new QWidget)
    , m_recent(new QVBoxLayout)
{
    setMouseTracking(true);
    QVBoxLayout *exampleColumn = addColumn(tr("Examples"));
    for (const Example &example : examples()) {
        if (example.kind == machineKinds().front()) {
            addLink(*exampleColumn, example.title, u"example/"_s + example.id);
        }
    }
    const std::array exerciseColumns{addColumn(tr("Exercises")), addColumn(tr("Harder exercises"))};
    int number = 0;
    for (const auto &[id, exercise] : shippedExercises()) {
        addLink(*exerciseColumns.at(number++ < linksInColumn ? 0 : 1), QString::fromStdString(exercise.title),
                u"exercise/"_s + id);
    }
    addColumn(tr("Recent files"))->addLayout(m_recent);
    auto *otherWays = new QHBoxLayout(m_otherWays);
    otherWays->setSpacing(14);
    otherWays->addWidget(plainLabel(tr("Or start another way:"), "muted"));
    addLink(*otherWays, tr("Regular expression"), u"operation/glushkov"_s);
    const std::vector<MachineKind> kinds = machineKinds();
    for (const MachineKind kind : kinds | std::views::drop(1)) {
        addLink(*otherWays, kindTitle(kind), u"new/"_s + kindId(kind));
    }
    addLink(*otherWays, tr("Grammar"), u"new/grammar"_s);

    auto *columns = new QHBoxLayout;
    columns->setSpacing(startColumnGap);
    columns->addStretch();
    for (QWidget *column : std::as_const(m_columns)) {
        columns->addWidget(column);
    }
    columns->addStretch();
    auto *layout = new QVBoxLayout(this);
    layout->addStretch(3);
    layout->addWidget(m_kind, 0, Qt::AlignHCenter);
    layout->addWidget(plainLabel(tr("Double-click anywhere to add a state"), "title"), 0, Qt::AlignHCenter);
    layout->addWidget(plainLabel(tr("Then drag from its rim to draw a transition."), "muted"), 0, Qt::AlignHCenter);
    // The middle stays free for that double-click.
    layout->addStretch(4);
    layout->addWidget(m_otherWays, 0, Qt::AlignHCenter);
    layout->addLayout(columns);
    layout->addStretch(1);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    connect(&preferences, &Preferences::recentFilesChanged, this, &StartPane::listRecentFiles);
    listRecentFiles();
}

void StartPane::setLinksShown(bool areShown)
{
    m_showsLinks = areShown;

    showColumnsThatFit();
}

void StartPane::setKind(MachineKind kind)
{
    m_kind->setText(kindTitle(kind));
    m_kind->setHidden(kind == machineKinds().front());
}

void StartPane::resizeEvent(QResizeEvent * /*event*/)
{
    showColumnsThatFit();
}

QVBoxLayout *StartPane::addColumn(const QString &title)
{
    m_columns.append(new QWidget(this));
    m_columns.last()->setMouseTracking(true);
    QVBoxLayout *column = tightColumn(m_columns.last());
    column->setSpacing(2);
    column->setAlignment(Qt::AlignTop);
    column->addWidget(plainLabel(title, "heading"));
    return column;
}

void StartPane::addLink(QBoxLayout &column, const QString &title, const QString &id)
{
    QPushButton *link = linkButton(title);
    connect(link, &QPushButton::clicked, this, [this, id] { Q_EMIT actionRequested(id); });
    column.addWidget(link, 0, Qt::AlignLeft);
}

void StartPane::listRecentFiles()
{
    clearLayout(*m_recent);
    const QStringList paths = m_preferences->recentFiles().mid(0, linksInColumn);
    for (const QString &path : paths) {
        QPushButton *link = linkButton(fontMetrics().elidedText(QFileInfo(path).fileName(), Qt::ElideMiddle, 180));
        link->setToolTip(plainToolTip(QDir::toNativeSeparators(path)));
        connect(link, &QPushButton::clicked, this, [this, path] { Q_EMIT openRequested(path); });
        m_recent->addWidget(link, 0, Qt::AlignLeft);
    }
    if (paths.isEmpty()) {
        m_recent->addWidget(plainLabel(tr("None yet"), "muted"));
    }
}

/// The File menu has them all.
void StartPane::showColumnsThatFit()
{
    m_otherWays->setVisible(m_showsLinks && m_otherWays->sizeHint().width() < width());
    int needed = 0;
    for (QWidget *column : std::as_const(m_columns)) {
        needed += column->sizeHint().width() + startColumnGap;
        column->setVisible(m_showsLinks && needed <= width());
    }
}

} // namespace nerode
