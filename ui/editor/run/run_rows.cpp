#include "ui/editor/run/run_rows.h"

#include "ui/walkthrough/tape_view.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QLineEdit>

namespace nerode {

using namespace Qt::StringLiterals;

RunRows::RunRows(QGridLayout &grid, int firstRow, const Preferences &preferences, QObject *parent)
    : QObject(parent)
    , m_grid(&grid)
    , m_firstRow(firstRow)
    , m_preferences(&preferences)
    , m_expected(new QLineEdit(grid.parentWidget()))
{
    m_expected->setObjectName(u"expectedOutput"_s);
    m_expected->setAccessibleName(tr("Expected output"));
    m_expected->setPlaceholderText(m_expected->accessibleName());
    m_expected->setFixedWidth(210);
    setRole(*m_expected, "math");
    connect(m_expected, &QLineEdit::textChanged, this, &RunRows::expectedOutputChanged);
}

void RunRows::display(const ShownRun &run)
{
    std::size_t count = 0;
    for (const auto &[role, id] : run.views.others) {
        if (role == RunView::Role::Storage || role == RunView::Role::Output) {
            const View &view = run.stage.walkthrough().views[id];
            const QString title = role == RunView::Role::Output ? tr("Output") : view.title;
            showRow(count++, title, role).cells->display(&view, run.stage.content(id));
        }
    }
    hideRowsFrom(count, run.find(RunView::Role::Output) != nullptr);
}

void RunRows::clear(MachineKind kind)
{
    if (kind->hasOutput) {
        showRow(0, tr("Output"), RunView::Role::Output).cells->display(nullptr, {});
    }
    hideRowsFrom(kind->hasOutput ? 1 : 0, kind->hasOutput);
}

QString RunRows::expectedOutput() const
{
    return m_expected->text();
}

const RunRows::Row &RunRows::showRow(std::size_t index, const QString &title, RunView::Role role)
{
    if (index == m_rows.size()) {
        const Row &added =
            m_rows.emplace_back(Row{plainLabel({}, "heading"), new TapeView(*m_preferences), new QHBoxLayout});
        const int gridRow = m_firstRow + static_cast<int>(index);
        m_grid->addWidget(added.title, gridRow, 0);
        m_grid->addLayout(added.layout, gridRow, 1, 1, m_grid->columnCount() - 1);
        added.layout->addWidget(added.cells, 1);
        added.cells->makeCompact();
    }
    const Row &row = m_rows[index];
    row.title->setText(title);
    row.cells->setAccessibleName(title);
    row.title->show();
    row.cells->show();
    if (role == RunView::Role::Output && row.layout->indexOf(m_expected) < 0) {
        for (const Row &other : m_rows) {
            other.layout->removeWidget(m_expected);
        }
        row.layout->addWidget(m_expected, 0, Qt::AlignTop);
    }
    return row;
}

void RunRows::hideRowsFrom(std::size_t index, bool hasOutput)
{
    for (const Row &row : m_rows | std::views::drop(index)) {
        row.title->hide();
        row.cells->hide();
    }
    m_expected->setVisible(hasOutput);
}

} // namespace nerode
