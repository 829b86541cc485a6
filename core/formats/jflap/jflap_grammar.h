#pragma once

#include "core/formats/jflap/xml_tree.h"
#include "core/model/grammar/grammar.h"

namespace nerode {

/// From the <production> elements. A capital is a variable, and the first left side is the start. Throws Error.
Grammar readJflapGrammar(const XmlElement &root);

} // namespace nerode
