#pragma once

#include "ui/editor/table/transition_table_model.h"

#include <QTimer>
#include <QWidget>

class QTableView;

namespace nerode {

/// The transition table, with its selection in step with the canvas's, and the alphabet that gives it its columns.
class TablePanel : public QWidget
{
    Q_OBJECT

public:
    TablePanel(DiagramDocument &document, const Preferences &preferences, QWidget *parent = nullptr);

Q_SIGNALS:
    void refused(const QString &reason);
    /// The user has selected something here.
    void selectionMade();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void fitColumns();
    void publishSelection();
    void adoptSelection();

    DiagramDocument *m_document;
    TransitionTableModel *m_model;
    QTableView *m_view;
    QTimer m_fitTimer;
    bool m_isSyncing = false;
};

} // namespace nerode
