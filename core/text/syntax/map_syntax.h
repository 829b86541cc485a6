// Morphisms and substitutions as text, such as `a=01, b=`.
#pragma once

#include "core/algorithms/closure/morphism.h"

#include <QString>

namespace nerode {

/// For each symbol, the text after its `=`. Commas and line ends separate them, except in quotes or brackets. Throws
/// Error.
std::map<std::string, QString> parseAssignments(const QString &text);

/// Images are split by the longest match in `alphabet`, or are in quotes. Throws Error.
Morphism parseMorphism(const QString &text, const Alphabet &alphabet);

} // namespace nerode
