// A machine as a textbook defines it: the tuple, its sets, and δ value by value.
#pragma once

#include "core/formats/format.h"

namespace nerode {

QStringList writeDefinition(const Diagram &diagram, QIODevice &device);
/// Paragraphs that break at any width, and need no package.
QStringList writeLatexDefinition(const Diagram &diagram, QIODevice &device);

} // namespace nerode
