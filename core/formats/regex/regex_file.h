// An expression as text. The file does not say what + means, so that is guessed when it is read.

#pragma once

#include "core/formats/format.h"

namespace nerode {

/// Throws Error, with the column.
ReadResult readExpression(const QString &text, ExpressionSyntax syntax, Budget &budget);

ReadResult readRegexFile(const QString &text, Budget &budget);
QStringList writeRegexFile(const Subject &subject, QIODevice &device);

} // namespace nerode
