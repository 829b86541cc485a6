// Tells when something may have happened to the file of an open document.
#pragma once

#include <QFileSystemWatcher>
#include <QTimer>

namespace nerode {

class Workspace;

class DiskWatcher : public QObject
{
    Q_OBJECT

public:
    explicit DiskWatcher(Workspace &workspace);

Q_SIGNALS:
    void stirred();

private:
    void watchOpenFiles();

    const Workspace *m_workspace;
    QFileSystemWatcher m_watcher;
    /// Gives another program the time to finish writing.
    QTimer m_calm;
};

} // namespace nerode
