#include "ui/shell/file_dialogs.h"

#include "core/formats/format.h"
#include "core/text/tr.h"
#include "ui/drawing/pictures.h"

#include <QFileDialog>
#include <QMessageBox>

#include <algorithm>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

QString filterOf(const QString &title, const QStringList &extensions)
{
    return u"%1 (*.%2)"_s.arg(title, extensions.join(u" *."));
}

QString readableFilters()
{
    QStringList filters;
    QStringList extensions;
    for (const Format &format : formats()) {
        filters.append(filterOf(format.title, format.extensions));
        extensions += format.extensions;
    }
    return (QStringList{filterOf(Tr::tr("Automata"), extensions)} + filters + QStringList{Tr::tr("All files (*)")})
        .join(u";;");
}

bool mayReplace(QWidget *parent, const QString &path)
{
    QMessageBox question(QMessageBox::Warning, Tr::tr("Replace the file?"), {}, QMessageBox::Yes | QMessageBox::No,
                         parent);
    question.setTextFormat(Qt::PlainText);
    question.setText(Tr::tr("%1 exists already. Replace it?").arg(QDir::toNativeSeparators(path)));
    question.setDefaultButton(QMessageBox::No);
    return question.exec() == QMessageBox::Yes;
}

} // namespace

QList<FileType> savedTypes()
{
    return {{Tr::tr("Nerode file"), nativeFormat().extensions.first()}};
}

QList<FileType> exportedTypes()
{
    QList<FileType> types;
    for (const PictureFormat &format : pictureFormats()) {
        types.append({format.title, format.id});
    }
    for (const Format &format : formats()) {
        if (format.write != nullptr) {
            types.append({Tr::tr("%1 file").arg(format.title), format.extensions.first()});
        }
    }
    return types;
}

QStringList askForFilesToOpen(QWidget *parent, const QString &folder)
{
    return QFileDialog::getOpenFileNames(parent, Tr::tr("Open"), folder, readableFilters());
}

QString askForFileToOpen(QWidget *parent, const QString &folder)
{
    return QFileDialog::getOpenFileName(parent, Tr::tr("Open"), folder, readableFilters());
}

QString askForFileToWrite(QWidget *parent, const QString &title, const QString &suggestion,
                          const QList<FileType> &types)
{
    QStringList filters;
    for (const FileType &type : types) {
        filters.append(filterOf(type.title, {type.extension}));
    }
    QString chosenFilter;
    QString path = QFileDialog::getSaveFileName(parent, title, suggestion + u'.' + types.first().extension,
                                                filters.join(u";;"), &chosenFilter);
    if (path.isEmpty() || std::ranges::count(types, QFileInfo(path).suffix().toLower(), &FileType::extension) > 0) {
        return path;
    }
    // The dialog has asked only about the name as it was typed.
    path += u'.' + types.value(filters.indexOf(chosenFilter), types.first()).extension;
    return !QFileInfo::exists(path) || mayReplace(parent, path) ? path : QString();
}

} // namespace nerode
