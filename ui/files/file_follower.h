// What a page does when another program changes its file: with no edits of its own it reloads, as one undo step,
// and otherwise it asks.
#pragma once

#include "ui/document/file_stamp.h"
#include "ui/document/job.h"

namespace nerode {

class FilePage;
class Preferences;
struct OpenedFile;

class FileFollower : public QObject
{
    Q_OBJECT

public:
    /// It becomes the page's child.
    FileFollower(FilePage &page, const Preferences &preferences);

    void check();

private:
    void ask();
    void reload();
    void adopt(OpenedFile opened);
    void keepOwnVersion();

    FilePage *m_page;
    const Preferences *m_preferences;
    Job m_loading;
    /// The state of the file that the user has last been told of.
    std::optional<FileStamp> m_told;
};

} // namespace nerode
