#pragma once

#include "ui/operations/computation.h"
#include "ui/workspace/workspace.h"

namespace nerode {

/// Offers the other tabs, the examples, an expression or any file. An operation that takes any number of operands may
/// get several, or none. Returns nothing if the user cancels.
std::optional<std::vector<OperandSource>> askForOperands(Workspace &workspace, const EditorPage &first,
                                                         const Operation &operation);

} // namespace nerode
