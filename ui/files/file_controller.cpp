#include "ui/files/file_controller.h"

#include "core/formats/files.h"
#include "core/text/error.h"
#include "ui/files/exporting.h"
#include "ui/files/modal_work.h"
#include "ui/grammar/grammar_page.h"
#include "ui/widgets/dialogs/file_dialogs.h"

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
    const ChosenFiles chosen = askForFilesToOpen(m_workspace, folderFor(m_workspace->currentFilePage()));
    open(chosen.paths, chosen.format);
}

bool FileController::save(FilePage &page)
{
    page.finishInput();
    const SourceFile file = page.file();
    const FileStamp current = FileStamp::of(file.path);
    if (file.isOwned && current.exists() && current != file.stamp) {
        return saveChangedFile(page);
    }
    return file.isOwned ? saveTo(page, file.path) : askToSaveAs(page);
}

bool FileController::askToSaveAs(FilePage &page)
{
    page.finishInput();
    const QString suggestion = QDir(folderFor(&page)).filePath(page.name());
    if (auto *editor = qobject_cast<EditorPage *>(&page)) {
        return askToSaveDiagramAs(*editor, suggestion);
    }
    const QString path = askForFileToWrite(m_workspace, tr("Save as"), suggestion, {{tr("Grammar"), grammarExtension}});
    return !path.isEmpty() && saveTo(page, path);
}

bool FileController::askToSaveDiagramAs(EditorPage &editor, const QString &suggestion)
{
    const QString path = askForFileToWrite(m_workspace, tr("Save as"), suggestion, savedTypes());
    // Another format may not hold all of the document, so that stays unsaved.
    const ExportType type = ExportType::ofExtension(QFileInfo(path).suffix());
    if (type.format != &nativeFormat()) {
        exportToFile(editor, exportOf(editor, type), path);
        return false;
    }
    return !path.isEmpty() && saveTo(editor, path);
}

void FileController::askToExport(EditorPage &editor)
{
    nerode::askToExport(editor, m_workspace->preferences(),
                        QDir(folderFor(&editor)).filePath(editor.document().name()));
}

void FileController::askToExportSteps(Page &page)
{
    nerode::askToExportSteps(page, m_workspace->preferences(),
                             QDir(folderFor(qobject_cast<FilePage *>(&page))).filePath(tr("steps")));
}

void FileController::close(Page &page)
{
    auto *filePage = qobject_cast<FilePage *>(&page);
    if (filePage == nullptr || settle(*filePage)) {
        m_workspace->removePage(page);
    }
}

bool FileController::settleAll()
{
    // The tabs may change while a question is open, so each is looked up only when its turn comes.
    for (qsizetype index = 0; index < m_workspace->filePages().size(); ++index) {
        if (!settle(*m_workspace->filePages().at(index))) {
            return false;
        }
    }
    return true;
}

void FileController::openNext()
{
    while (!m_pending.isEmpty()) {
        const Opening opening = m_pending.takeFirst();
        const QString &path = opening.path;
        const auto prepare = opening.prepare ? opening.prepare : [](EditorPage &) {};
        const QList<FilePage *> pages = m_workspace->filePages();
        const auto shown = std::ranges::find(pages, path, [](const FilePage *page) { return page->file().path; });
        if (shown != pages.end()) {
            m_workspace->showPage(**shown);
            if (auto *editor = qobject_cast<EditorPage *>(*shown)) {
                prepare(*editor);
            }
            continue;
        }
        m_loadingPath = path;
        m_loading.start(
            m_workspace->preferences().limits(),
            [path, format = opening.format](Budget &budget) { return openFileOrGrammar(path, format, budget); },
            [this, prepare](std::variant<OpenedFile, OpenedGrammar> opened) {
                if (auto *file = std::get_if<OpenedFile>(&opened)) {
                    prepare(showOpened(std::move(*file)));
                } else {
                    showGrammar(std::get<OpenedGrammar>(opened));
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

void FileController::showGrammar(const OpenedGrammar &opened)
{
    m_workspace->preferences().addRecentFile(opened.file.path);
    m_workspace->addFilePage(new GrammarPage(opened.rules, {}, opened.file, m_workspace->preferences()));
}

bool FileController::saveChangedFile(FilePage &page)
{
    const SourceFile file = page.file();
    QMessageBox question(QMessageBox::Warning, tr("File changed"), {}, QMessageBox::Cancel, m_workspace);
    question.setTextFormat(Qt::PlainText);
    question.setText(tr("Another program has changed “%1”. Saving will overwrite those changes.")
                         .arg(QFileInfo(file.path).fileName()));
    const QAbstractButton *overwrite = question.addButton(tr("Overwrite"), QMessageBox::DestructiveRole);
    const QAbstractButton *saveAs = question.addButton(tr("Save as…"), QMessageBox::AcceptRole);
    question.setDefaultButton(QMessageBox::Cancel);
    question.exec();
    if (question.clickedButton() == saveAs) {
        return askToSaveAs(page);
    }
    return question.clickedButton() == overwrite && saveTo(page, file.path);
}

bool FileController::saveTo(FilePage &page, const QString &path)
{
    const Contents contents = page.contents();
    try {
        waitForWork(*m_workspace, tr("Saving %1…").arg(QFileInfo(path).fileName()),
                    [&] { saveContents(contents, path); });
    } catch (const Error &error) {
        m_workspace->showPage(page);
        page.banner().say(error.message() + u' ' + tr("Your work is still here, and the file is as it was."),
                          Banner::Tone::Bad, {{tr("Save as…"), [this, &page] { askToSaveAs(page); }}});
        return false;
    }
    page.markSaved({QFileInfo(path).absoluteFilePath(), true, FileStamp::of(path)});
    page.banner().dismiss();
    m_workspace->preferences().addRecentFile(page.file().path);
    // A construction may have ended in the meantime.
    if (page.contents() != contents) {
        page.markUnsaved();
    }
    return !page.isModified();
}

bool FileController::settle(FilePage &page)
{
    page.finishInput();
    if (!page.isModified()) {
        return true;
    }
    m_workspace->showPage(page);
    QMessageBox question(QMessageBox::Question, tr("Unsaved changes"), {},
                         QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, m_workspace);
    question.setTextFormat(Qt::PlainText);
    question.setText(tr("Save the changes to “%1” before it closes?").arg(page.name()));
    question.setDefaultButton(QMessageBox::Save);
    const int answer = question.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save(page));
}

QString FileController::folderFor(const FilePage *page) const
{
    const bool hasFile = page != nullptr && !page->file().path.isEmpty();
    const QString nearby = hasFile ? page->file().path : m_workspace->preferences().recentFiles().value(0);
    return nearby.isEmpty() ? QDir::currentPath() : QFileInfo(nearby).absolutePath();
}

} // namespace nerode
