// File dialogs, with filters made from the lists of formats. Each returns nothing if the user cancels.
#pragma once

#include "core/formats/format.h"

class QMimeData;
class QWidget;

namespace nerode {

struct FileType
{
    QString title;
    QString extension;
};

struct ChosenFiles
{
    QStringList paths;
    /// Null unless a format was chosen that cannot be told by content.
    const Format *format = nullptr;
};

/// Nerode's own first, and then the other formats that can be opened again.
QList<FileType> savedTypes();

/// Of something that is dropped.
QStringList localFilesIn(const QMimeData &data);

ChosenFiles askForFilesToOpen(QWidget *parent, const QString &folder);
QString askForFileToOpen(QWidget *parent, const QString &folder);
/// `suggestion` has no extension. The path returned has that of one of the types: the one typed, or else the one
/// chosen.
QString askForFileToWrite(QWidget *parent, const QString &title, const QString &suggestion,
                          const QList<FileType> &types);

} // namespace nerode
