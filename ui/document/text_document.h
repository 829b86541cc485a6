// An open grammar or expression. It is held as the text that was typed, which need not be valid yet.

#pragma once

#include "ui/document/document.h"

namespace nerode {

class TextDocument : public Document
{
    Q_OBJECT

public:
    /// `subject` must be a grammar or an expression.
    TextDocument(const Subject &subject, QString name, QObject *parent = nullptr);

    Subject subject() const override { return m_subject; }
    void replaceSubject(const QString &undoText, Subject subject) override;

    const QString &text() const { return m_text; }
    /// Takes the text as it is after a keystroke. Typing or deleting in one place adds up to one undo step for a line.
    void type(const QString &text);

Q_SIGNALS:
    /// `removedCount` characters at `position` have given way to `inserted`.
    void changed(qsizetype position, qsizetype removedCount, const QString &inserted);

private:
    class Command;

    /// Does nothing if the text is the same.
    void push(const QString &undoText, const QString &text, bool isTyping);
    void splice(qsizetype position, qsizetype removedCount, const QString &inserted);

    QString m_text;
    /// The same text. It is kept, since every menu entry looks at it after each keystroke.
    Subject m_subject;
};

} // namespace nerode
