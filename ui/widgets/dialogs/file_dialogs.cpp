#include "ui/widgets/dialogs/file_dialogs.h"

#include "core/formats/format.h"
#include "core/text/tr.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QMimeData>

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
        if (format.read != nullptr) {
            filters.append(filterOf(format.title, format.extensions));
            extensions += format.extensions;
        }
    }
    extensions.removeDuplicates();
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
    QList<FileType> types;
    for (const Format &format : formats()) {
        if (format.write != nullptr && format.read != nullptr) {
            types.append({format.title, format.extensions.first()});
        }
    }
    return types;
}

QStringList localFilesIn(const QMimeData &data)
{
    QStringList paths;
    for (const QUrl &url : data.urls()) {
        if (url.isLocalFile()) {
            paths.append(url.toLocalFile());
        }
    }
    return paths;
}

ChosenFiles askForFilesToOpen(QWidget *parent, const QString &folder)
{
    const Format *words = findFormat(u"words"_s);
    QString filter;
    const QStringList paths = QFileDialog::getOpenFileNames(parent, Tr::tr("Open"), folder, readableFilters(), &filter);
    return {paths, filter == filterOf(words->title, words->extensions) ? words : nullptr};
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
    const QString extension = QFileInfo(path).suffix().toLower();
    if (path.isEmpty() || std::ranges::count(types, extension, &FileType::extension) > 0) {
        return path;
    }
    // The dialog has asked only about the name as it was typed.
    path += u'.' + types.value(filters.indexOf(chosenFilter), types.first()).extension;
    return !QFileInfo::exists(path) || mayReplace(parent, path) ? path : QString();
}

} // namespace nerode
