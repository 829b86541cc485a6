#include "ui/files/file_follower.h"

#include "core/kinds/kind_names.h"
#include "ui/files/opened_file.h"
#include "ui/widgets/pages/banner.h"
#include "ui/widgets/pages/file_page.h"
#include "ui/widgets/preferences.h"

namespace nerode {

FileFollower::FileFollower(FilePage &page, const Preferences &preferences)
    : QObject(&page)
    , m_page(&page)
    , m_preferences(&preferences)
{
    connect(&m_loading, &Job::failed, this, [this](const Failure &failure) {
        m_page->document().markUnsaved();
        m_page->banner().say(tr("The file has changed on disk, and can no longer be read. %1").arg(failure.message),
                             Banner::Tone::Warning);
    });
}

void FileFollower::check()
{
    const Document &document = m_page->document();
    const FileStamp current = FileStamp::of(document.file().path);
    if (current == document.file().stamp) {
        m_told.reset();
        return;
    }
    if (std::exchange(m_told, current) == current) {
        return;
    }
    if (!current.exists()) {
        m_page->document().markUnsaved();
        m_page->banner().say(tr("The file has been moved or deleted. Save to keep your work."), Banner::Tone::Warning);
    } else if (document.isModified()) {
        ask();
    } else {
        reload();
    }
}

void FileFollower::ask()
{
    m_page->banner().say(
        tr("The file has changed on disk, and you have unsaved changes here."), Banner::Tone::Warning,
        {{tr("Load the file"), [this] { reload(); }}, {tr("Keep mine"), [this] { keepOwnVersion(); }}});
}

void FileFollower::reload()
{
    const Document &document = m_page->document();
    m_loading.start(
        m_preferences->limits(),
        [file = document.file()](Budget &budget) { return openFile(file.path, findFormat(file.formatId), budget); },
        [this, revision = document.revision(), file = document.file()](OpenedFile opened) {
            // It may have been saved, or edited, in the meantime.
            if (m_page->document().file() != file) {
                return;
            }
            if (m_page->document().revision() == revision) {
                adopt(std::move(opened));
            } else {
                ask();
            }
        });
}

void FileFollower::adopt(OpenedFile opened)
{
    Document &document = m_page->document();
    if (opened.content.subject.type() != document.subject().type()) {
        document.markUnsaved();
        m_page->banner().say(
            tr("The file has changed on disk, and now holds another kind: %1. Close this tab to open it.")
                .arg(kindTitle(opened.content.subject.kind())),
            Banner::Tone::Warning);
        return;
    }
    if (opened.content.subject != document.subject()) {
        document.replaceSubject(tr("Reload"), std::exchange(opened.content.subject, {}));
        m_page->banner().say(tr("The file changed on disk, and has been loaded again."), Banner::Tone::Plain,
                             {{tr("Undo"), [&document] { document.undoStack().undo(); }}});
        m_page->showNotices(opened.content);
    }
    document.markSaved(opened.file);
}

void FileFollower::keepOwnVersion()
{
    Document &document = m_page->document();
    SourceFile file = document.file();
    file.stamp = m_told.value_or(file.stamp);
    document.setFile(file);
    m_page->document().markUnsaved();
}

} // namespace nerode
