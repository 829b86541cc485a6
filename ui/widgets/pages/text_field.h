// What the Edit menu can do in a field of one line or of several. Qt gives those two no common interface.
#pragma once

#include <cstdint>
#include <variant>

class QLineEdit;
class QPlainTextEdit;

namespace nerode {

enum class TextCommand : std::uint8_t { Undo, Redo, Cut, Copy, Paste, SelectAll };

using TextField = std::variant<QLineEdit *, QPlainTextEdit *>;

bool canPerform(TextCommand command, TextField field);
void perform(TextCommand command, TextField field);

} // namespace nerode
