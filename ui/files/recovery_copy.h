// A copy of one tab's unsaved work in the user's data folder. NAME.json, .grammar or .regex is an ordinary file,
// NAME.origin says where it belongs, and NAME.lock is held by the process that edits it. A copy whose lock is free was
// abandoned.
//
// One thread at a time may use a copy.
#pragma once

#include "core/base/budget.h"
#include "ui/document/diagram_document.h"

#include <QLockFile>

namespace nerode {

class RecoveryCopy
{
public:
    struct Origin
    {
        QString name;
        SourceFile file;
    };

    /// Under a new name, with no files yet.
    explicit RecoveryCopy(SubjectType type);
    RecoveryCopy(const QString &name, const QString &extension);

    static QString folder();
    /// The oldest first. They are this process's from now on.
    static std::vector<std::shared_ptr<RecoveryCopy>> claimAbandoned();

    /// Throws Error, and then leaves the earlier copy.
    void write(const Origin &origin, const Subject &subject);
    Origin readOrigin() const;
    /// Throws Error.
    Subject readSubject(Budget &budget) const;
    void remove();
    /// Keeps a copy that cannot be read under another name, which is returned.
    QString setAside();

private:
    QString m_stem;
    QString m_path;
    QLockFile m_lock;
};

} // namespace nerode
