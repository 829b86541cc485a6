// JFLAP's expressions have + for union, ! for the empty word, * and brackets, and no way to quote a symbol.

#pragma once

#include "core/formats/jflap/xml_tree.h"
#include "core/model/expression/expression.h"

#include <QIODevice>

namespace nerode {

/// Reads the <expression> element. The text of the result is in Nerode's own syntax. Throws Error.
ExpressionSource readJflapExpression(const XmlElement &element, Budget &budget);

/// Returns notices. Throws Error if JFLAP cannot hold a symbol, and LimitExceeded if the text would be too long.
QStringList writeJflapExpression(const Expression &expression, QIODevice &device);

} // namespace nerode
