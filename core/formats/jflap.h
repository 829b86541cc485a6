// The finite automata of JFLAP 4 to 7.
#pragma once

#include "core/formats/format.h"

namespace nerode {

bool looksLikeXml(QStringView text);
ReadResult readJflap(const QString &text, Budget &budget);

} // namespace nerode
