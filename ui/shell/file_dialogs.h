// File dialogs, with filters made from the lists of formats. Each returns nothing if the user cancels.
#pragma once

#include <QStringList>

class QWidget;

namespace nerode {

struct FileType
{
    QString title;
    QString extension;
};

QList<FileType> savedTypes();
QList<FileType> exportedTypes();

QStringList askForFilesToOpen(QWidget *parent, const QString &folder);
QString askForFileToOpen(QWidget *parent, const QString &folder);
/// `suggestion` has no extension. The path returned has that of one of the types: the one typed, or else the one
/// chosen.
QString askForFileToWrite(QWidget *parent, const QString &title, const QString &suggestion,
                          const QList<FileType> &types);

} // namespace nerode
