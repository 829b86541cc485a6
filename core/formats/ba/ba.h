// The BA format of Büchi automata: initial states, then `symbol,source->target`, then final states.
#pragma once

#include "core/formats/format.h"

namespace nerode {

bool looksLikeBa(QStringView text);
ReadResult readBa(const QString &text, Budget &budget);
QStringList writeBa(const Diagram &diagram, QIODevice &device);

} // namespace nerode
