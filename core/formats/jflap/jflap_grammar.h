#pragma once

#include "core/formats/jflap/xml_tree.h"
#include "core/model/grammar/grammar.h"

#include <QIODevice>

namespace nerode {

/// Reads the <production> elements. A capital is a variable, and the first left side is the start. Throws Error.
GrammarSource readJflapGrammar(const XmlElement &root);

/// Variables that are no capital letter are renamed. Returns notices. Throws Error if JFLAP cannot hold the grammar.
QStringList writeJflapGrammar(const Grammar &grammar, QIODevice &device);

} // namespace nerode
