#include "ui/widgets/pages/text_field.h"

#include <QLineEdit>
#include <QPlainTextEdit>

namespace nerode {
namespace {

struct FieldState
{
    bool canUndo;
    bool canRedo;
    bool hasSelection;
    bool isWritable;

    static FieldState of(const QLineEdit &field)
    {
        return {field.isUndoAvailable(), field.isRedoAvailable(), field.hasSelectedText(), !field.isReadOnly()};
    }

    static FieldState of(const QPlainTextEdit &field)
    {
        const QTextDocument &text = *field.document();
        return {text.isUndoAvailable(), text.isRedoAvailable(), field.textCursor().hasSelection(), !field.isReadOnly()};
    }
};

template <class Field>
void performIn(Field &field, TextCommand command)
{
    switch (command) {
    case TextCommand::Undo:
        field.undo();
        break;
    case TextCommand::Redo:
        field.redo();
        break;
    case TextCommand::Cut:
        field.cut();
        break;
    case TextCommand::Copy:
        field.copy();
        break;
    case TextCommand::Paste:
        field.paste();
        break;
    case TextCommand::SelectAll:
        field.selectAll();
        break;
    }
}

} // namespace

bool canPerform(TextCommand command, TextField field)
{
    const FieldState state = std::visit([](const auto *widget) { return FieldState::of(*widget); }, field);
    switch (command) {
    case TextCommand::Undo:
        return state.canUndo;
    case TextCommand::Redo:
        return state.canRedo;
    case TextCommand::Cut:
        return state.hasSelection && state.isWritable;
    case TextCommand::Copy:
        return state.hasSelection;
    case TextCommand::Paste:
        return state.isWritable;
    case TextCommand::SelectAll:
        break;
    }
    return true;
}

void perform(TextCommand command, TextField field)
{
    std::visit([command](auto *widget) { performIn(*widget, command); }, field);
}

} // namespace nerode
