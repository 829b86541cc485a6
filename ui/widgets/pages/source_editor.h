#pragma once

#include <QPlainTextEdit>

namespace nerode {

class TextDocument;

/// Edits the text of a TextDocument. Undo and redo are the document's, and not Qt's own.
class SourceEditor : public QPlainTextEdit
{
    Q_OBJECT

public:
    explicit SourceEditor(TextDocument &source, QWidget *parent = nullptr);

protected:
    bool event(QEvent *event) override;
    void contextMenuEvent(QContextMenuEvent *event) override;

private:
    /// Unlike toPlainText(), it keeps a no-break space, which may be a symbol.
    QString exactText() const;
    void passOnTyping();
    void follow(qsizetype position, qsizetype removedCount, const QString &inserted);

    TextDocument *m_source;
    /// Set while one of the two is being brought up to date with the other.
    bool m_isSyncing = false;
};

} // namespace nerode
