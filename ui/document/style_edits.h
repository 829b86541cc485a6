// The edits that change the style of states and edges.
#pragma once

#include "ui/document/selection.h"

namespace nerode::edits {

bool canBeStyled(const Parts &parts);
/// The styles of the states, and then those of the edges.
std::vector<Style> stylesOf(const Diagram &diagram, const Parts &parts);
/// False if there is no state and no edge.
bool allHave(const Diagram &diagram, const Parts &parts, bool Style::*flag);

Edits setColour(const Diagram &diagram, const Parts &parts, Colour colour);
/// Sets the flag on all the parts, or clears it if all have it.
Edits toggleStyle(const Diagram &diagram, const Parts &parts, bool Style::*flag);

} // namespace nerode::edits
