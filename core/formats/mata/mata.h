// The formats of the Mata library, and of its forerunner VATA (VTF), for automata with explicit symbols.
#pragma once

#include "core/formats/format.h"

namespace nerode {

bool looksLikeMata(QStringView text);
/// Reads both.
ReadResult readMata(const QString &text, Budget &budget);
QStringList writeMata(const Diagram &diagram, QIODevice &device);
QStringList writeVtf(const Diagram &diagram, QIODevice &device);

} // namespace nerode
