#include "core/model/diagram/traps.h"

#include <algorithm>

namespace nerode {
namespace {

IdVector<StateId, bool> statesThatCanAccept(const Diagram &diagram)
{
    IdVector<StateId, bool> canAccept(indexOf(diagram.nextStateId()));
    std::vector<StateId> pending = diagram.stateIds();
    std::erase_if(pending, [&](StateId id) { return !diagram.state(id).isFinal; });
    while (!pending.empty()) {
        const StateId id = pending.back();
        pending.pop_back();
        if (!canAccept[id]) {
            canAccept[id] = true;
            std::ranges::transform(diagram.edgesAt(id), std::back_inserter(pending), &EdgeKey::from);
        }
    }
    return canAccept;
}

} // namespace

std::set<StateId> trapsOf(const Diagram &diagram)
{
    const IdVector<StateId, bool> canAccept = statesThatCanAccept(diagram);
    std::set<StateId> traps;
    if (std::ranges::count(canAccept, true) == 0) {
        return traps;
    }
    for (const StateId id : diagram.stateIds()) {
        if (!canAccept[id] && !diagram.state(id).isInitial && !diagram.edgesFrom(id).empty()) {
            traps.insert(id);
        }
    }
    return traps;
}

std::set<StateId> busyTrapsOf(const Diagram &diagram)
{
    constexpr std::size_t maxQuietEdges = 12;
    std::set<StateId> traps = trapsOf(diagram);
    std::erase_if(traps, [&](StateId id) { return diagram.edgesAt(id).size() <= maxQuietEdges; });
    return traps;
}

} // namespace nerode
