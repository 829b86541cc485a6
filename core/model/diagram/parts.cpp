#include "core/model/diagram/parts.h"

namespace nerode {

Diagram partOf(const Diagram &diagram, const std::set<StateId> &states, const std::set<NoteId> &notes)
{
    Diagram piece = Diagram::emptyLike(diagram);
    for (const StateId id : states) {
        piece.apply(StateEdit{id, diagram.state(id)});
    }
    for (const StateId id : states) {
        for (const auto &[key, edge] : diagram.edgesFrom(id)) {
            if (states.contains(key.to)) {
                piece.apply(EdgeEdit{key, edge});
            }
        }
    }
    for (const NoteId id : notes) {
        piece.apply(NoteEdit{id, diagram.notes().at(id)});
    }
    return piece;
}

} // namespace nerode
