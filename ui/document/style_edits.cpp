#include "ui/document/style_edits.h"

#include <algorithm>

namespace nerode::edits {
namespace {

template <class Value>
Edits setInStyles(const Diagram &diagram, const Parts &parts, Value Style::*member, Value value)
{
    Edits edits;
    for (const StateId id : parts.states) {
        DiagramState state = diagram.state(id);
        if (std::exchange(state.style.*member, value) != value) {
            edits.emplace_back(StateEdit{id, std::move(state)});
        }
    }
    for (const EdgeKey key : parts.edges) {
        Edge edge = *diagram.findEdge(key);
        if (std::exchange(edge.shape.style.*member, value) != value) {
            edits.emplace_back(EdgeEdit{key, std::move(edge)});
        }
    }
    return edits;
}

} // namespace

bool canBeStyled(const Parts &parts)
{
    return !parts.states.empty() || !parts.edges.empty();
}

std::vector<Style> stylesOf(const Diagram &diagram, const Parts &parts)
{
    std::vector<Style> styles;
    styles.reserve(parts.count());
    for (const StateId id : parts.states) {
        styles.push_back(diagram.isPacked(id) ? Style() : diagram.state(id).style);
    }
    for (const EdgeKey key : parts.edges) {
        styles.push_back(diagram.isPacked(key.from) ? Style() : diagram.findEdge(key)->shape.style);
    }
    return styles;
}

bool allHave(const Diagram &diagram, const Parts &parts, bool Style::*flag)
{
    return canBeStyled(parts) && std::ranges::all_of(stylesOf(diagram, parts), flag);
}

Edits setColour(const Diagram &diagram, const Parts &parts, Colour colour)
{
    return setInStyles(diagram, parts, &Style::colour, colour);
}

Edits toggleStyle(const Diagram &diagram, const Parts &parts, bool Style::*flag)
{
    return setInStyles(diagram, parts, flag, !allHave(diagram, parts, flag));
}

} // namespace nerode::edits
