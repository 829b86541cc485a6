// In JFLAP a label is a word: `a,b` is three symbols, and a typed `λ` is a letter. Authors nearly always meant "a or
// b" and the empty word. Files keep JFLAP's meaning, so that verdicts agree with it, and this is the fix on offer.
#pragma once

#include "core/model/diagram/diagram.h"

namespace nerode {

/// The words that a label's author probably meant, if they differ from what it says.
std::optional<std::vector<TextWord>> intendedWords(const TextWord &label);

/// The edits that replace each such label by what was meant.
Edits splitLabels(const Diagram &diagram);

} // namespace nerode
