#include "ui/shell/file_controller.h"

#include "core/formats/files.h"
#include "core/text/error.h"
#include "ui/drawing/pictures.h"
#include "ui/shell/file_dialogs.h"

#include <QDir>
#include <QFileInfo>
#include <QMessageBox>
#include <QPushButton>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

bool isExample(const QString &path)
{
    return path.startsWith(u":/");
}

} // namespace

FileController::FileController(Workspace &workspace)
    : m_workspace(&workspace)
{
    connect(&m_loading, &Job::failed, this, [this](const Failure &failure) {
        const QString name = QDir::toNativeSeparators(m_loadingPath);
        m_failures.append(failure.message.startsWith(name) ? failure.message : name + u": "_s + failure.message);
        openNext();
    });
    connect(&workspace, &QTabWidget::tabCloseRequested, this, [this](int index) { close(m_workspace->pageAt(index)); });
    connect(&workspace, &Workspace::editorAdded, this, [this](EditorPage &editor) {
        connect(&editor, &EditorPage::openRequested, this, [this](const QString &path) { open({path}); });
    });
}

void FileController::open(const QStringList &paths)
{
    // Whatever is left over belongs to an opening that the user cancelled.
    if (!m_loading.isRunning()) {
        m_pending.clear();
    }
    for (const QString &path : paths) {
        m_pending.append(QFileInfo(path).absoluteFilePath());
    }
    if (!m_loading.isRunning()) {
        openNext();
    }
}

void FileController::askToOpen()
{
    open(askForFilesToOpen(m_workspace, folderFor(m_workspace->currentEditor())));
}

bool FileController::save(EditorPage &editor)
{
    editor.finishInput();
    const SourceFile file = editor.document().file();
    return file.isOwned ? mayOverwrite(editor) && saveTo(editor, file.path) : askToSaveAs(editor);
}

bool FileController::askToSaveAs(EditorPage &editor)
{
    editor.finishInput();
    const QString path = askForFileToWrite(m_workspace, tr("Save as"),
                                           QDir(folderFor(&editor)).filePath(editor.document().name()), savedTypes());
    return !path.isEmpty() && saveTo(editor, path);
}

void FileController::askToExport(EditorPage &editor)
{
    editor.finishInput();
    const QString path = askForFileToWrite(
        m_workspace, tr("Export"), QDir(folderFor(&editor)).filePath(editor.document().name()), exportedTypes());
    if (!path.isEmpty()) {
        exportTo(editor, path);
    }
}

void FileController::exportTo(EditorPage &editor, const QString &path)
{
    const auto work = [path, diagram = editor.document().snapshot(),
                       options = editor.canvas().figureOptions()](Budget &budget) {
        const QString extension = QFileInfo(path).suffix();
        const PictureFormat *picture = findPictureFormat(extension);
        if (picture == nullptr) {
            const Format *format = findFormatByExtension(extension);
            saveFile(*diagram, path, format != nullptr && format->write != nullptr ? *format : nativeFormat());
            return path;
        }
        requireDrawable(*diagram);
        writeFile(path, [&](QIODevice &device) {
            picture->write(Figure(*diagram, options), device);
            budget.poll();
        });
        return path;
    };
    editor.startWork(tr("Exporting"), m_workspace->preferences().limits(), work, [&editor](const QString &written) {
        editor.banner().say(tr("Exported to %1.").arg(QDir::toNativeSeparators(written)), Banner::Tone::Good);
    });
}

void FileController::close(Page &page)
{
    auto *editor = qobject_cast<EditorPage *>(&page);
    if (editor == nullptr || settle(*editor)) {
        m_workspace->removePage(page);
    }
}

bool FileController::settleAll()
{
    return std::ranges::all_of(m_workspace->editors(), [this](EditorPage *editor) { return settle(*editor); });
}

void FileController::openNext()
{
    while (!m_pending.isEmpty()) {
        const QString path = m_pending.takeFirst();
        const QList<EditorPage *> editors = m_workspace->editors();
        const auto shown =
            std::ranges::find(editors, path, [](const EditorPage *editor) { return editor->document().file().path; });
        if (shown != editors.end()) {
            m_workspace->showPage(**shown);
            continue;
        }
        m_loadingPath = path;
        m_loading.start(
            m_workspace->preferences().limits(), [path](Budget &budget) { return openFile(path, budget); },
            [this](OpenedFile opened) {
                showOpened(std::move(opened));
                openNext();
            });
        m_workspace->currentPage().banner().follow(m_loading, tr("Opening %1").arg(QFileInfo(path).fileName()));
        return;
    }
    if (!m_failures.isEmpty()) {
        m_workspace->currentPage().banner().say(std::exchange(m_failures, {}).join(u'\n'), Banner::Tone::Bad);
    }
}

void FileController::showOpened(OpenedFile opened)
{
    auto document = std::make_unique<Document>(std::make_shared<Diagram>(std::move(opened.content.diagram)),
                                               QFileInfo(opened.file.path).completeBaseName());
    if (!isExample(opened.file.path)) {
        document->setFile(opened.file);
        m_workspace->preferences().addRecentFile(opened.file.path);
    }
    m_workspace->addEditor(std::move(document)).showNotices(opened.content);
}

bool FileController::mayOverwrite(EditorPage &editor)
{
    const SourceFile &file = editor.document().file();
    if (const FileStamp current = FileStamp::of(file.path); !current.exists() || current == file.stamp) {
        return true;
    }
    QMessageBox question(QMessageBox::Warning, tr("File changed"), {}, QMessageBox::Cancel, m_workspace);
    question.setTextFormat(Qt::PlainText);
    question.setText(tr("Another program has changed “%1”. Saving will overwrite those changes.")
                         .arg(QFileInfo(file.path).fileName()));
    const QAbstractButton *overwrite = question.addButton(tr("Overwrite"), QMessageBox::DestructiveRole);
    question.setDefaultButton(QMessageBox::Cancel);
    question.exec();
    return question.clickedButton() == overwrite;
}

bool FileController::saveTo(EditorPage &editor, const QString &path)
{
    try {
        saveFile(editor.document().diagram(), path);
    } catch (const Error &error) {
        m_workspace->showPage(editor);
        editor.banner().say(error.message() + u' ' + tr("Your work is still here, and the file is as it was."),
                            Banner::Tone::Bad, {{tr("Save as…"), [this, &editor] { askToSaveAs(editor); }}});
        return false;
    }
    editor.document().setFile({QFileInfo(path).absoluteFilePath(), true, FileStamp::of(path)});
    editor.document().undoStack().setClean();
    editor.banner().dismiss();
    m_workspace->preferences().addRecentFile(editor.document().file().path);
    return true;
}

bool FileController::settle(EditorPage &editor)
{
    editor.finishInput();
    if (!editor.document().isModified()) {
        return true;
    }
    m_workspace->showPage(editor);
    QMessageBox question(QMessageBox::Question, tr("Unsaved changes"), {},
                         QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, m_workspace);
    question.setTextFormat(Qt::PlainText);
    question.setText(tr("Save the changes to “%1” before it closes?").arg(editor.document().name()));
    question.setDefaultButton(QMessageBox::Save);
    const int answer = question.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save(editor));
}

QString FileController::folderFor(const EditorPage *editor) const
{
    const QString near = editor != nullptr && !editor->document().file().path.isEmpty()
        ? editor->document().file().path
        : m_workspace->preferences().recentFiles().value(0);
    return near.isEmpty() ? QDir::currentPath() : QFileInfo(near).absolutePath();
}

} // namespace nerode
