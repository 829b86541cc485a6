#include "core/model/traps.h"

namespace nerode {

std::set<StateId> trapsOf(const Diagram &diagram)
{
    std::set<StateId> traps;
    for (const StateId id : diagram.stateIds()) {
        const auto outgoing = diagram.edgesFrom(id);
        const bool onlyLoops = outgoing.size() == 1 && outgoing.front().key.isLoop();
        if (onlyLoops && !diagram.state(id).isFinal && !diagram.state(id).isInitial && diagram.edgesAt(id).size() > 1) {
            traps.insert(id);
        }
    }
    return traps;
}

std::set<StateId> busyTrapsOf(const Diagram &diagram)
{
    constexpr std::size_t mostQuietEdges = 12;
    std::set<StateId> traps = trapsOf(diagram);
    std::erase_if(traps, [&](StateId id) { return diagram.edgesAt(id).size() <= mostQuietEdges; });
    return traps;
}

} // namespace nerode
