// An open grammar or expression. It is held as the text that was typed, which need not be valid yet.

#pragma once

#include "ui/document/document.h"

#include <chrono>
#include <optional>

namespace nerode {

class TextDocument : public Document
{
    Q_OBJECT

public:
    using Clock = std::chrono::steady_clock;

    /// `subject` must be a grammar or an expression.
    TextDocument(const Subject &subject, QString name, QObject *parent = nullptr);

    Subject subject() const override { return m_subject; }
    void replaceSubject(const QString &undoText, Subject subject) override;

    const QString &text() const { return m_text; }
    /// Takes the text as it is after a keystroke. Typing or deleting in one place adds up to one undo step, until a new
    /// line or a pause.
    void type(const QString &text, Clock::time_point time = Clock::now());

Q_SIGNALS:
    /// `removedCount` characters at `position` have given way to `inserted`.
    void changed(qsizetype position, qsizetype removedCount, const QString &inserted);

private:
    class Command;

    /// Does nothing if the text is the same. Only typing has a time.
    void push(const QString &undoText, const QString &text, std::optional<Clock::time_point> typedAt);
    void splice(qsizetype position, qsizetype removedCount, const QString &inserted);

    QString m_text;
    /// The same text. It is kept, since every menu entry looks at it after each keystroke.
    Subject m_subject;
};

} // namespace nerode
