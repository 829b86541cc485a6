// Finds any command of the menus by a few letters of its name.
#pragma once

#include "ui/shell/commands_list.h"

#include <QFrame>
#include <QPointer>

class QLabel;
class QLineEdit;
class QMainWindow;
class QTreeWidget;

namespace nerode {

class CommandPalette : public QFrame
{
    Q_OBJECT

public:
    /// Opens one over the window's toolbar. It deletes itself when it closes.
    static void open(QMainWindow &window);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    explicit CommandPalette(QMainWindow &window);

    void search();
    void runCurrent();

    const QMainWindow *m_window;
    QLineEdit *m_field;
    QTreeWidget *m_list;
    QLabel *m_remark;
    /// One for each row. A recent file's may go while the palette is open.
    QList<QPointer<QAction>> m_found;
};

} // namespace nerode
