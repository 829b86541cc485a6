#pragma once

#include "core/model/automata/alphabet.h"

namespace nerode {

/// Whether a reader would put the one name or symbol first, as q2 before q10 and 9 before 10.
bool isNameBefore(const std::string &one, const std::string &other);
bool isWordBefore(const std::vector<std::string> &one, const std::vector<std::string> &other);

/// The symbols as a reader would list them: by their text, unless some are long and so may be numbers.
std::vector<std::string> inReadingOrder(const Alphabet &alphabet);

/// Sorts names as a reader would, with q2 before q10, and drops repeats.
void sortNames(std::vector<std::string> &names);

} // namespace nerode
