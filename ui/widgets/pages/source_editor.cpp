#include "ui/widgets/pages/source_editor.h"

#include "ui/document/text_document.h"
#include "ui/widgets/controls.h"

#include <QKeyEvent>
#include <QMenu>
#include <QScopedValueRollback>

namespace nerode {

using namespace Qt::StringLiterals;

SourceEditor::SourceEditor(TextDocument &source, QWidget *parent)
    : QPlainTextEdit(source.text(), parent)
    , m_source(&source)
{
    setUndoRedoEnabled(false);
    setTabChangesFocus(true);
    setRole(*this, "formula");
    connect(this, &QPlainTextEdit::textChanged, this, &SourceEditor::passOnTyping);
    connect(&source, &TextDocument::changed, this, &SourceEditor::follow);
}

bool SourceEditor::event(QEvent *event)
{
    // Qt's editor claims these keys even with its undo turned off, and the window's actions would never get them.
    const auto *key = event->type() == QEvent::ShortcutOverride ? dynamic_cast<QKeyEvent *>(event) : nullptr;
    if (key != nullptr && (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo))) {
        event->ignore();
        return false;
    }
    return QPlainTextEdit::event(event);
}

void SourceEditor::contextMenuEvent(QContextMenuEvent *event)
{
    QMenu *menu = createStandardContextMenu();
    const QUndoStack &stack = m_source->undoStack();
    if (auto *undo = menu->findChild<QAction *>(u"edit-undo"_s)) {
        undo->setEnabled(stack.canUndo());
        connect(undo, &QAction::triggered, &stack, &QUndoStack::undo);
    }
    if (auto *redo = menu->findChild<QAction *>(u"edit-redo"_s)) {
        redo->setEnabled(stack.canRedo());
        connect(redo, &QAction::triggered, &stack, &QUndoStack::redo);
    }
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->popup(event->globalPos());
}

QString SourceEditor::exactText() const
{
    return document()->toRawText().replace(QChar::ParagraphSeparator, u'\n').replace(QChar::LineSeparator, u'\n');
}

void SourceEditor::passOnTyping()
{
    if (!m_isSyncing) {
        const QScopedValueRollback syncing(m_isSyncing, true);
        m_source->type(exactText());
    }
}

void SourceEditor::follow(qsizetype position, qsizetype removedCount, const QString &inserted)
{
    if (m_isSyncing) {
        return;
    }
    const QScopedValueRollback syncing(m_isSyncing, true);
    QTextCursor cursor(document());
    cursor.setPosition(static_cast<int>(position));
    cursor.setPosition(static_cast<int>(position + removedCount), QTextCursor::KeepAnchor);
    cursor.insertText(inserted);
    setTextCursor(cursor);
}

} // namespace nerode
