#pragma once

#include "core/formats/format.h"

namespace nerode {

/// One word a line, as the tree of their prefixes. Each character is a symbol, and a line `ε` is the empty word.
ReadResult readWordList(const QString &text, Budget &budget);

} // namespace nerode
