#include "ui/files/disk_watcher.h"

#include "ui/files/file_follower.h"
#include "ui/workspace/workspace.h"

#include <QGuiApplication>

namespace nerode {

DiskWatcher::DiskWatcher(Workspace &workspace)
    : m_workspace(&workspace)
{
    m_calm.setSingleShot(true);
    m_calm.setInterval(300);
    const auto stir = [this] {
        if (!m_calm.isActive()) {
            m_calm.start();
        }
    };
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, &m_calm, qOverload<>(&QTimer::start));
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, this, stir);
    // A network drive reports nothing, so coming back to the window is a reason to look.
    connect(qApp, &QGuiApplication::applicationStateChanged, this, stir);
    connect(&m_calm, &QTimer::timeout, this, [this] {
        watchOpenFiles();
        Q_EMIT stirred();
    });
    connect(&workspace, &Workspace::filePageAdded, this, [this, stir](FilePage &page) {
        connect(this, &DiskWatcher::stirred, new FileFollower(page, m_workspace->preferences()), &FileFollower::check);
        connect(&page.document(), &Document::titleChanged, this, stir);
        stir();
    });
}

/// A file that is replaced drops out of the watcher, so its folder is watched too.
void DiskWatcher::watchOpenFiles()
{
    QSet<QString> wanted;
    for (const FilePage *page : m_workspace->filePages()) {
        if (const QString &path = page->document().file().path; !path.isEmpty()) {
            wanted += {path, QFileInfo(path).path()};
        }
    }
    for (const QString &path : m_watcher.files() + m_watcher.directories()) {
        if (!wanted.remove(path)) {
            m_watcher.removePath(path);
        }
    }
    for (const QString &path : std::as_const(wanted)) {
        if (QFileInfo::exists(path)) {
            m_watcher.addPath(path);
        }
    }
}

} // namespace nerode
