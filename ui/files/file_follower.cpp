#include "ui/files/file_follower.h"

#include "ui/editor/editor_page.h"
#include "ui/files/opened_file.h"

namespace nerode {

FileFollower::FileFollower(EditorPage &editor, const Preferences &preferences)
    : QObject(&editor)
    , m_editor(&editor)
    , m_preferences(&preferences)
{
    connect(&m_loading, &Job::failed, this, [this](const Failure &failure) {
        m_editor->markUnsaved();
        m_editor->banner().say(tr("The file has changed on disk, and can no longer be read. %1").arg(failure.message),
                               Banner::Tone::Warning);
    });
}

void FileFollower::check()
{
    const Document &document = m_editor->document();
    const FileStamp current = FileStamp::of(document.file().path);
    if (current == document.file().stamp) {
        m_told.reset();
        return;
    }
    if (std::exchange(m_told, current) == current) {
        return;
    }
    if (!current.exists()) {
        m_editor->markUnsaved();
        m_editor->banner().say(tr("The file has been moved or deleted. Save to keep this automaton."),
                               Banner::Tone::Warning);
    } else if (document.isModified()) {
        ask();
    } else {
        reload();
    }
}

void FileFollower::ask()
{
    m_editor->banner().say(
        tr("The file has changed on disk, and you have unsaved changes here."), Banner::Tone::Warning,
        {{tr("Load the file"), [this] { reload(); }}, {tr("Keep mine"), [this] { keepOwnVersion(); }}});
}

void FileFollower::reload()
{
    const Document &document = m_editor->document();
    m_loading.start(
        m_preferences->limits(),
        [file = document.file()](Budget &budget) { return openFile(file.path, findFormat(file.formatId), budget); },
        [this, revision = document.revision(), file = document.file()](OpenedFile opened) {
            // It may have been saved, or edited, in the meantime.
            if (m_editor->document().file() != file) {
                return;
            }
            if (m_editor->document().revision() == revision) {
                adopt(std::move(opened));
            } else {
                ask();
            }
        });
}

void FileFollower::adopt(OpenedFile opened)
{
    Document &document = m_editor->document();
    if (opened.content.diagram != document.diagram()) {
        document.replace(tr("Reload"), std::make_shared<Diagram>(std::move(opened.content.diagram)));
        m_editor->banner().say(tr("The file changed on disk, and has been loaded again."), Banner::Tone::Plain,
                               {{tr("Undo"), [&document] { document.undoStack().undo(); }}});
        m_editor->showNotices(opened.content);
    }
    document.setFile(opened.file);
    document.undoStack().setClean();
}

void FileFollower::keepOwnVersion()
{
    Document &document = m_editor->document();
    SourceFile file = document.file();
    file.stamp = m_told.value_or(file.stamp);
    document.setFile(file);
    m_editor->markUnsaved();
}

} // namespace nerode
