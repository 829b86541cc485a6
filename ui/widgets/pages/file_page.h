#pragma once

#include "ui/document/contents.h"
#include "ui/document/document.h"
#include "ui/widgets/pages/page.h"

namespace nerode {

/// A tab whose work is saved to a file, asked about before it closes, and recovered after a crash.
class FilePage : public Page
{
    Q_OBJECT

public:
    using Page::Page;

    QString title() const final { return isModified() ? tr("%1 •").arg(name()) : name(); }

    virtual QString name() const = 0;
    virtual const SourceFile &file() const = 0;
    virtual bool isModified() const = 0;
    virtual Contents contents() const = 0;
    virtual void markSaved(const SourceFile &file) = 0;
    virtual void markUnsaved() = 0;
    /// Commits whatever is being typed, as before saving or computing.
    virtual void finishInput() {}

Q_SIGNALS:
    /// The contents, the file or isModified() has changed.
    void workChanged();
};

} // namespace nerode
