#pragma once

#include "core/text/syntax/expression_syntax.h"

class QLabel;

namespace nerode {

/// Says in `remark` what is wrong with an expression that is being typed, or how its + is read. Returns whether it can
/// be read. One that is merely too large meets its limit later.
bool checkExpression(const QString &text, ExpressionSyntax syntax, QLabel &remark);

} // namespace nerode
