// Puts the parts of the window together. What the actions do lives elsewhere.
#pragma once

#include "ui/shell/actions.h"
#include "ui/shell/file_controller.h"
#include "ui/shell/operation_runner.h"

#include <QMainWindow>

namespace nerode {

class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    explicit MainWindow(Preferences &preferences, QWidget *parent = nullptr);
    ~MainWindow() override;

    Workspace &workspace() const { return *m_workspace; }
    FileController &files() { return m_files; }
    QAction *action(const QString &id) const { return m_actions[id]; }

protected:
    void closeEvent(QCloseEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    void addHelpActions();
    void adoptEditor(EditorPage &editor);
    void showStatus();

    Workspace *m_workspace;
    FileController m_files;
    OperationRunner m_runner;
    Actions m_actions;
    QLabel *m_hint;
    QLabel *m_zoom;
};

} // namespace nerode
