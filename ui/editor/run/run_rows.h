#pragma once

#include "ui/editor/run/shown_run.h"

#include <QObject>

class QBoxLayout;
class QGridLayout;
class QLabel;
class QLineEdit;

namespace nerode {

class Preferences;
class TapeView;

/// The rows of the run bar under the input tape: one for each further tape, stack or output that a run lists.
class RunRows : public QObject
{
    Q_OBJECT

public:
    /// The rows go into the grid from `firstRow` on, with their titles in its first column.
    RunRows(QGridLayout &grid, int firstRow, const Preferences &preferences, QObject *parent);

    /// Shows the run's views as they are at its current step.
    void display(const ShownRun &run);
    /// For when no word is run. A kind with output keeps that row, so that an expected output can be typed.
    void clear(MachineKind kind);
    QString expectedOutput() const;

Q_SIGNALS:
    void expectedOutputChanged();

private:
    struct Row
    {
        QLabel *title;
        TapeView *cells;
        QBoxLayout *layout;
    };

    /// Makes the row if it is new, and shows it.
    const Row &showRow(std::size_t index, const QString &title, RunView::Role role);
    void hideRowsFrom(std::size_t index, bool hasOutput);

    QGridLayout *m_grid;
    int m_firstRow;
    const Preferences *m_preferences;
    QLineEdit *m_expected;
    std::vector<Row> m_rows;
};

} // namespace nerode
