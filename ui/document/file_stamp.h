#pragma once

#include <QDateTime>
#include <QFileInfo>

namespace nerode {

/// Enough of a file's state to notice that it has changed.
struct FileStamp
{
    /// -1 if there is no such file.
    qint64 size = -1;
    /// In milliseconds since 1970.
    qint64 modified = 0;

    static FileStamp of(const QString &path)
    {
        const QFileInfo file(path);
        return file.isFile() ? FileStamp{file.size(), file.lastModified().toMSecsSinceEpoch()} : FileStamp();
    }

    bool exists() const { return size >= 0; }
    bool operator==(const FileStamp &) const = default;
};

} // namespace nerode
