// JFLAP's files of finite automata, and of Mealy and Moore machines. Versions 4 to 8 are read, and version 7 is
// written.
#pragma once

#include "core/formats/format.h"

namespace nerode {

/// The attribute of <read> that holds its exactLabel(), where the text alone would be misread.
inline constexpr QLatin1StringView jflapSymbolsAttribute("symbols");

/// The attribute of <type> by which a Mealy machine says that it is a transducer, which JFLAP does not have.
inline constexpr QLatin1StringView jflapKindAttribute("kind");

bool looksLikeXml(QStringView text);

/// Reads any of the versions.
ReadResult readJflap(const QString &text, Budget &budget);
QStringList writeJflap(const Diagram &diagram, QIODevice &device);

/// What <read> holds for a word.
QString jflapText(const TextWord &word);

} // namespace nerode
