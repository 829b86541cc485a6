// A copy of one unsaved document in the user's data folder. NAME.json is an ordinary Nerode file, NAME.origin says
// where it belongs, and NAME.lock is held by the process that edits it. A copy whose lock is free was abandoned.
//
// One thread at a time may use a copy.
#pragma once

#include "core/model/budget.h"
#include "core/model/diagram.h"
#include "ui/document/document.h"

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
    RecoveryCopy();
    explicit RecoveryCopy(const QString &name);

    static QString folder();
    /// The oldest first. They are this process's from now on.
    static std::vector<std::shared_ptr<RecoveryCopy>> claimAbandoned();

    /// Throws Error, and then leaves the earlier copy.
    void write(const Origin &origin, const Diagram &diagram);
    Origin readOrigin() const;
    /// Throws Error.
    Diagram readDiagram(Budget &budget) const;
    void remove();
    /// Keeps a copy that cannot be read under another name, which is returned.
    QString setAside();

private:
    QString m_stem;
    QLockFile m_lock;
};

} // namespace nerode
