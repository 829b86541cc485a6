#include "ui/files/exporting.h"

#include "core/formats/files.h"
#include "core/text/tr.h"
#include "ui/editor/editor_page.h"
#include "ui/files/export_dialog.h"
#include "ui/files/handout_dialog.h"
#include "ui/files/printing.h"
#include "ui/widgets/dialogs/file_dialogs.h"

#include <QBuffer>
#include <QClipboard>
#include <QDir>
#include <QGuiApplication>
#include <QMessageBox>
#include <QMimeData>
#include <QMimeDatabase>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

void sayExported(EditorPage &editor, const QString &sentence, const QStringList &notices)
{
    editor.banner().say((QStringList{sentence} + notices).join(u' '),
                        notices.isEmpty() ? Banner::Tone::Good : Banner::Tone::Warning);
}

void exportToClipboard(EditorPage &editor, const Export &chosen)
{
    struct Content
    {
        QByteArray bytes;
        QStringList notices;
        /// For programs that take no other picture.
        QImage image;
    };
    const auto work = [chosen](Budget &budget) {
        QBuffer buffer;
        buffer.open(QIODevice::WriteOnly);
        const QStringList notices = chosen.writeTo(buffer, budget);
        return Content{buffer.data(), notices,
                       chosen.type.isPainted() ? renderImage(*chosen.diagram, chosen.options) : QImage()};
    };
    editor.startWork(Tr::tr("Copying"), editor.canvas().preferences().limits(), work,
                     [&editor, type = chosen.type](const Content &content) {
                         auto *data = new QMimeData;
                         if (type.isPainted()) {
                             data->setData(
                                 QMimeDatabase()
                                     .mimeTypeForFile(u"picture."_s + type.extension(), QMimeDatabase::MatchExtension)
                                     .name(),
                                 content.bytes);
                             data->setImageData(content.image);
                         } else {
                             data->setText(QString::fromUtf8(content.bytes));
                         }
                         QGuiApplication::clipboard()->setMimeData(data);
                         sayExported(editor,
                                     type.isPainted() ? Tr::tr("The picture is on the clipboard.")
                                                      : Tr::tr("The text is on the clipboard."),
                                     content.notices);
                     });
}

/// The file dialog has asked only about the name without a number.
bool mayReplace(const QStringList &paths, QWidget &parent)
{
    const auto count = std::ranges::count_if(paths, [](const QString &path) { return QFileInfo::exists(path); });
    QMessageBox question(QMessageBox::Warning, Tr::tr("Export steps"), {}, QMessageBox::Yes | QMessageBox::Cancel,
                         &parent);
    question.setTextFormat(Qt::PlainText);
    question.setText(
        Tr::tr("There are %n file(s) with names such as “%1” already. Replace them?", nullptr, static_cast<int>(count))
            .arg(QFileInfo(paths.first()).fileName()));
    return count == 0 || question.exec() == QMessageBox::Yes;
}

} // namespace

void askToExportSteps(Page &page, const Preferences &preferences, const QString &suggestion)
{
    HandoutDialog dialog(page.steps(), preferences, &page);
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    const Handout handout = dialog.chosen();
    const QString path =
        askForFileToWrite(&page, Tr::tr("Export steps"), suggestion, {{handout.format->title, handout.format->id}});
    const QStringList paths = handout.pathsFor(path);
    if (path.isEmpty() || (handout.format->hasFrames() && !mayReplace(paths, page))) {
        return;
    }
    const auto work = [handout, path](Budget &budget) {
        handout.save(path, budget);
        return true;
    };
    page.startWork(Tr::tr("Exporting"), preferences.limits(), work, [&page, paths](bool) {
        const QString first = QDir::toNativeSeparators(paths.first());
        page.banner().say(
            paths.size() == 1
                ? Tr::tr("Exported to %1.").arg(first)
                : Tr::tr("Exported to %1 and so on, up to %2.").arg(first, QFileInfo(paths.last()).fileName()),
            Banner::Tone::Good);
    });
}

void askToExport(EditorPage &editor, Preferences &preferences, const QString &suggestion)
{
    editor.finishInput();
    ExportDialog dialog(editor.canvas(), preferences, &editor);
    const int answer = dialog.exec();
    const Export chosen = dialog.chosen();
    if (answer == ExportDialog::copied) {
        exportToClipboard(editor, chosen);
    } else if (answer == QDialog::Accepted) {
        const QString path =
            askForFileToWrite(&editor, Tr::tr("Export"), suggestion, {{chosen.type.title(), chosen.type.extension()}});
        if (!path.isEmpty()) {
            exportToFile(editor, chosen, path);
        }
    }
}

void exportToFile(EditorPage &editor, const Export &chosen, const QString &path)
{
    const auto work = [chosen, path](Budget &budget) {
        QStringList notices;
        writeFile(path, [&](QIODevice &device) { notices = chosen.writeTo(device, budget); });
        return notices;
    };
    editor.startWork(Tr::tr("Exporting"), editor.canvas().preferences().limits(), work,
                     [&editor, path, type = chosen.type](const QStringList &notices) {
                         // The user has agreed to replace it, so this is no change by another program.
                         if (SourceFile file = editor.document().file(); QFileInfo(file.path) == QFileInfo(path)) {
                             file.stamp = FileStamp::of(path);
                             editor.document().setFile(file);
                             editor.markUnsaved();
                         }
                         const bool mayPassForSaving = type.format != nullptr && editor.document().isModified();
                         const QString pattern = mayPassForSaving
                             ? Tr::tr("Exported to %1. The tab itself is still unsaved.")
                             : Tr::tr("Exported to %1.");
                         sayExported(editor, pattern.arg(QDir::toNativeSeparators(path)), notices);
                     });
}

Export exportOf(const EditorPage &editor, ExportType type)
{
    return {editor.document().snapshot(), type, {editor.canvas().figureOptions()}};
}

void copyPicture(EditorPage &editor)
{
    editor.finishInput();
    exportToClipboard(editor, exportOf(editor, ExportType::ofExtension(u"png"_s)));
}

void printDiagram(EditorPage &editor)
{
    editor.finishInput();
    if (!askAndPrint(Figure(editor.document().diagram(), editor.canvas().figureOptions()), editor.document().name(),
                     editor)) {
        editor.banner().say(Tr::tr("The printer did not take the page."), Banner::Tone::Bad);
    }
}

} // namespace nerode
