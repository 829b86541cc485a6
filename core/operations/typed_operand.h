// An operation such as `glushkov` takes only an expression or a grammar. That can be typed on the spot, into a form or
// on the command line, so the operation needs no open document.

#pragma once

#include "core/operations/perform.h"

namespace nerode {

/// The type of the operation's operand, if that can only be a grammar or an expression.
std::optional<SubjectType> typedOperandOf(const Operation &operation);

/// The field in which such an operand is typed. Its id is that of the kind.
Option typedOperandField(SubjectType type);

/// An expression may start with `re:`, and a grammar may be JFLAP's XML. Throws Error.
Operand typedOperand(SubjectType type, const QString &text, Budget &budget);

/// Moves the value of that field from the request's options into its operands. Throws Error if it is missing.
void takeTypedOperand(const Operation &operation, Request &request, Budget &budget);

} // namespace nerode
