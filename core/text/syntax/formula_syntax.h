#pragma once

#include "core/algorithms/learn/formula.h"

#include <QString>

namespace nerode {

/// Such as `x1 & !x2 | x3`. Not binds most tightly, and then and, xor and or. Throws Error, with the column.
Formula parseFormula(const QString &text);

} // namespace nerode
