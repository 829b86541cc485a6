#pragma once

#include "core/formats/jflap/xml_tree.h"

namespace nerode {

/// The automaton of a JFLAP 8 file, as JFLAP 7 would have written its <automaton>, with the lines of the original.
/// The alphabet, which JFLAP 7 lacks, becomes <symbol> elements. Throws Error.
XmlElement asJflap7Automaton(const XmlElement &root);

} // namespace nerode
