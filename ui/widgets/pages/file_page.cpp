#include "ui/widgets/pages/file_page.h"

namespace nerode {

QString FilePage::title() const
{
    return document().isModified() ? tr("%1 •").arg(document().name()) : document().name();
}

void FilePage::showNotices(const ReadResult &content)
{
    if (!content.notices.isEmpty()) {
        banner().say(content.notices.join(u' '), Banner::Tone::Warning);
    }
}

void FilePage::followDocument(Document &followed)
{
    connect(&followed, &Document::titleChanged, this, &Page::statusChanged);
    connect(&followed, &Document::titleChanged, this, &FilePage::workChanged);
    // The undo stack says whether the document is modified only after the change has been announced.
    connect(&followed.undoStack(), &QUndoStack::indexChanged, this, &FilePage::workChanged);
}

} // namespace nerode
