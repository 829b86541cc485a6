#include "ui/shell/file_controller.h"

#include "core/formats/files.h"
#include "core/text/error.h"
#include "ui/exchange/file_dialogs.h"
#include "ui/shell/exporting.h"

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

void FileController::open(const QStringList &paths, const Format *format)
{
    QList<Opening> openings;
    for (const QString &path : paths) {
        openings.append({QFileInfo(path).absoluteFilePath(), format});
    }
    enqueue(openings);
}

void FileController::openAnd(const QString &path, const std::function<void(EditorPage &)> &prepare)
{
    enqueue({{QFileInfo(path).absoluteFilePath(), nullptr, prepare}});
}

void FileController::enqueue(const QList<Opening> &openings)
{
    // Whatever is left over belongs to an opening that the user cancelled.
    if (!m_loading.isRunning()) {
        m_pending.clear();
    }
    m_pending += openings;
    if (!m_loading.isRunning()) {
        openNext();
    }
}

void FileController::askToOpen()
{
    const ChosenFiles chosen = askForFilesToOpen(m_workspace, folderFor(m_workspace->currentEditor()));
    open(chosen.paths, chosen.format);
}

bool FileController::save(EditorPage &editor)
{
    editor.finishInput();
    const SourceFile file = editor.document().file();
    const FileStamp current = FileStamp::of(file.path);
    if (file.isOwned && current.exists() && current != file.stamp) {
        return saveChangedFile(editor);
    }
    return file.isOwned ? saveTo(editor, file.path) : askToSaveAs(editor);
}

bool FileController::askToSaveAs(EditorPage &editor)
{
    editor.finishInput();
    const QString path = askForFileToWrite(m_workspace, tr("Save as"),
                                           QDir(folderFor(&editor)).filePath(editor.document().name()), savedTypes());
    // Another format may not hold all of the document, so that stays unsaved.
    const ExportType type = ExportType::ofExtension(QFileInfo(path).suffix());
    if (type.format != &nativeFormat()) {
        exportToFile(editor, exportOf(editor, type), path);
        return false;
    }
    return !path.isEmpty() && saveTo(editor, path);
}

bool FileController::save(GrammarPage &page)
{
    return page.path().isEmpty() ? askToSaveAs(page) : page.saveTo(page.path());
}

bool FileController::askToSaveAs(GrammarPage &page)
{
    const QString path = askForFileToWrite(m_workspace, tr("Save as"), QDir(folderFor(nullptr)).filePath(page.name()),
                                           {{tr("Grammar"), u"grammar"_s}});
    if (path.isEmpty() || !page.saveTo(path)) {
        return false;
    }
    m_workspace->preferences().addRecentFile(page.path());
    return true;
}

void FileController::askToExport(EditorPage &editor)
{
    nerode::askToExport(editor, m_workspace->preferences(),
                        QDir(folderFor(&editor)).filePath(editor.document().name()));
}

void FileController::askToExportSteps(Page &page)
{
    nerode::askToExportSteps(page, m_workspace->preferences(),
                             QDir(folderFor(qobject_cast<EditorPage *>(&page))).filePath(tr("steps")));
}

void FileController::close(Page &page)
{
    if (settle(page)) {
        m_workspace->removePage(page);
    }
}

bool FileController::settleAll()
{
    return std::ranges::all_of(std::views::iota(0, m_workspace->count()),
                               [this](int index) { return settle(m_workspace->pageAt(index)); });
}

void FileController::openNext()
{
    while (!m_pending.isEmpty()) {
        const Opening opening = m_pending.takeFirst();
        const QString &path = opening.path;
        const auto prepare = opening.prepare ? opening.prepare : [](EditorPage &) {};
        const QList<EditorPage *> editors = m_workspace->editors();
        const auto shown =
            std::ranges::find(editors, path, [](const EditorPage *editor) { return editor->document().file().path; });
        if (shown != editors.end()) {
            m_workspace->showPage(**shown);
            prepare(**shown);
            continue;
        }
        m_loadingPath = path;
        m_loading.start(
            m_workspace->preferences().limits(),
            [path, format = opening.format](Budget &budget) { return openFileOrGrammar(path, format, budget); },
            [this, path, prepare](std::variant<OpenedFile, QString> opened) {
                if (auto *file = std::get_if<OpenedFile>(&opened)) {
                    prepare(showOpened(std::move(*file)));
                } else {
                    showGrammar(path, std::get<QString>(opened));
                }
                openNext();
            });
        m_workspace->currentPage().banner().follow(m_loading, tr("Opening %1").arg(QFileInfo(path).fileName()));
        return;
    }
    if (!m_failures.isEmpty()) {
        m_workspace->currentPage().banner().say(std::exchange(m_failures, {}).join(u'\n'), Banner::Tone::Bad);
    }
}

EditorPage &FileController::showOpened(OpenedFile opened)
{
    auto document = std::make_unique<Document>(std::make_shared<Diagram>(std::move(opened.content.diagram)),
                                               QFileInfo(opened.file.path).completeBaseName());
    if (!isExample(opened.file.path)) {
        document->setFile(opened.file);
        m_workspace->preferences().addRecentFile(opened.file.path);
    }
    EditorPage &editor = m_workspace->addEditor(std::move(document));
    editor.showNotices(opened.content);
    return editor;
}

bool FileController::saveChangedFile(EditorPage &editor)
{
    const SourceFile file = editor.document().file();
    QMessageBox question(QMessageBox::Warning, tr("File changed"), {}, QMessageBox::Cancel, m_workspace);
    question.setTextFormat(Qt::PlainText);
    question.setText(tr("Another program has changed “%1”. Saving will overwrite those changes.")
                         .arg(QFileInfo(file.path).fileName()));
    const QAbstractButton *overwrite = question.addButton(tr("Overwrite"), QMessageBox::DestructiveRole);
    const QAbstractButton *saveAs = question.addButton(tr("Save as…"), QMessageBox::AcceptRole);
    question.setDefaultButton(QMessageBox::Cancel);
    question.exec();
    return question.clickedButton() == saveAs ? askToSaveAs(editor)
                                              : question.clickedButton() == overwrite && saveTo(editor, file.path);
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

void FileController::showGrammar(const QString &path, const QString &text)
{
    const QFileInfo file(path);
    m_workspace->preferences().addRecentFile(path);
    m_workspace->addPage(new GrammarPage(text, file.completeBaseName(), file.suffix() == u"grammar" ? path : QString(),
                                         m_workspace->preferences()));
}

bool FileController::settle(Page &page)
{
    if (auto *editor = qobject_cast<EditorPage *>(&page)) {
        editor->finishInput();
        return !editor->document().isModified() || askAboutChanges(*editor, editor->document().name());
    }
    auto *grammar = qobject_cast<GrammarPage *>(&page);
    return grammar == nullptr || !grammar->isModified() || askAboutChanges(*grammar, grammar->name());
}

template <class SavedPage>
bool FileController::askAboutChanges(SavedPage &page, const QString &name)
{
    m_workspace->showPage(page);
    QMessageBox question(QMessageBox::Question, FileController::tr("Unsaved changes"), {},
                         QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, m_workspace);
    question.setTextFormat(Qt::PlainText);
    question.setText(FileController::tr("Save the changes to “%1” before it closes?").arg(name));
    question.setDefaultButton(QMessageBox::Save);
    const int answer = question.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save(page));
}

QString FileController::folderFor(const EditorPage *editor) const
{
    const QString near = editor != nullptr && !editor->document().file().path.isEmpty()
        ? editor->document().file().path
        : m_workspace->preferences().recentFiles().value(0);
    return near.isEmpty() ? QDir::currentPath() : QFileInfo(near).absolutePath();
}

} // namespace nerode
