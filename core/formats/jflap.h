// JFLAP's files of finite automata. Versions 4 to 8 are read, and version 7 is written.

#pragma once

#include "core/formats/format.h"

namespace nerode {

/// The attribute of <read> that holds its exactLabel(), where the text alone would be misread.
inline constexpr QLatin1StringView jflapSymbolsAttribute("symbols");

bool looksLikeXml(QStringView text);

/// Reads any of the versions.
ReadResult readJflap(const QString &text, Budget &budget);
QStringList writeJflap(const Diagram &diagram, QIODevice &device);

/// What <read> holds for a word.
QString jflapText(const TextWord &word);

} // namespace nerode
