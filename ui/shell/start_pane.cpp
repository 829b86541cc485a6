#include "ui/shell/start_pane.h"

#include "ui/shell/examples.h"
#include "ui/widgets/controls.h"

#include <QDir>
#include <QFileInfo>
#include <QVBoxLayout>

namespace nerode {

StartPane::StartPane(const Preferences &preferences, QWidget *parent)
    : QWidget(parent)
    , m_preferences(&preferences)
    , m_recent(new QVBoxLayout)
{
    setMouseTracking(true);
    auto *exampleColumn = new QVBoxLayout;
    exampleColumn->addWidget(plainLabel(tr("Examples"), "heading"));
    for (const Example &example : examples()) {
        addLink(*exampleColumn, example.title, example.path());
    }
    auto *columns = new QHBoxLayout;
    columns->setSpacing(64);
    columns->addStretch();
    for (QVBoxLayout *column : {exampleColumn, m_recent}) {
        column->setSpacing(2);
        column->setAlignment(Qt::AlignTop);
        columns->addLayout(column);
    }
    columns->addStretch();

    auto *layout = new QVBoxLayout(this);
    layout->addStretch(3);
    layout->addWidget(plainLabel(tr("Double-click anywhere to add a state"), "title"), 0, Qt::AlignHCenter);
    layout->addWidget(
        plainLabel(tr("Then drag from its rim to draw a transition. Or open a Nerode or JFLAP file."), "muted"), 0,
        Qt::AlignHCenter);
    layout->addStretch(3);
    layout->addLayout(columns);
    layout->addStretch(1);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

    connect(&preferences, &Preferences::recentFilesChanged, this, &StartPane::listRecentFiles);
    listRecentFiles();
}

void StartPane::addLink(QVBoxLayout &column, const QString &title, const QString &path)
{
    QPushButton *link = linkButton(fontMetrics().elidedText(title, Qt::ElideMiddle, 280));
    if (!path.startsWith(u':')) {
        link->setToolTip(plainToolTip(QDir::toNativeSeparators(path)));
    }
    connect(link, &QPushButton::clicked, this, [this, path] { Q_EMIT openRequested(path); });
    column.addWidget(link, 0, Qt::AlignLeft);
}

void StartPane::listRecentFiles()
{
    clearLayout(*m_recent);
    m_recent->addWidget(plainLabel(tr("Recent files"), "heading"));
    const QStringList paths = m_preferences->recentFiles().mid(0, std::ssize(examples()));
    for (const QString &path : paths) {
        addLink(*m_recent, QFileInfo(path).fileName(), path);
    }
    if (paths.isEmpty()) {
        m_recent->addWidget(plainLabel(tr("None yet"), "muted"));
    }
}

} // namespace nerode
