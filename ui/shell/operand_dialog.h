#pragma once

#include "ui/shell/computation.h"
#include "ui/shell/workspace.h"

namespace nerode {

/// Asks for an operation's second automaton: another tab, an example or a file. None if the user cancels.
std::optional<OperandSource> askForOperand(Workspace &workspace, const EditorPage &first, const Operation &operation);

} // namespace nerode
