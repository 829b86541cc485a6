#pragma once

#include "core/operations/perform.h"

namespace nerode {

/// Every operation, in the order of the menus.
const std::vector<Operation> &catalog();
/// Null if there is none.
const Operation *findOperation(const QString &id);

} // namespace nerode
