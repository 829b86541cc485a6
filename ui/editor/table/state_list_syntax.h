// The text of a cell of the transition table: names of states, separated by commas. A comma inside brackets or quotes
// belongs to the name, as in {q0,q1}.
#pragma once

#include "core/model/diagram/diagram.h"
#include "core/text/syntax/machine_syntax.h"

#include <QString>

namespace nerode {

/// Braces round the list, and ∅ or - for none, are understood unless a state has that name. Throws Error.
std::vector<std::string> parseStateList(const QString &text, const Diagram &diagram);
/// For any kind: each name, with the fields that follow it as a label that reads nothing yet. Throws Error.
std::vector<std::pair<std::string, Label>> parseTargets(const QString &text, const Diagram &diagram,
                                                        const MachineSyntax &syntax);
/// Text that parseStateList() reads back.
QString editableStateList(const std::vector<StateId> &states, const Diagram &diagram);

} // namespace nerode
