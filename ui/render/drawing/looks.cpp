#include "ui/render/drawing/looks.h"

#include <cmath>

namespace nerode {
namespace {

template <class Key, class Look>
const Look &lookIn(const std::map<Key, Look> &looks, Key key)
{
    static const Look plain;
    const auto found = looks.find(key);
    return found != looks.end() ? found->second : plain;
}

} // namespace

const StateLook &Looks::of(StateId id) const
{
    return lookIn(states, id);
}

const EdgeLook &Looks::of(EdgeKey key) const
{
    return lookIn(edges, key);
}

Looks Looks::marking(const Marks &marks)
{
    Looks looks;
    for (const auto &[id, emphasis] : marks.states) {
        looks.states[id] = {.halo = 1, .accent = emphasis == Emphasis::Primary ? 1.0 : 0.0};
    }
    for (const EdgeKey key : marks.edges) {
        looks.edges[key].accent = 1;
    }
    return looks;
}

Looks Looks::between(const Looks &from, const Looks &to, qreal progress)
{
    Looks looks = to;
    for (const auto &[id, look] : from.states) {
        looks.states.try_emplace(id);
    }
    for (const auto &[key, look] : from.edges) {
        looks.edges.try_emplace(key);
    }

    for (auto &[id, look] : looks.states) {
        const StateLook &start = from.of(id);
        look.opacity = std::lerp(start.opacity, look.opacity, progress);
        look.halo = std::lerp(start.halo, look.halo, progress);
        look.accent = std::lerp(start.accent, look.accent, progress);
        look.previousBlock = start.block;
        look.blockProgress = progress;
    }
    for (auto &[key, look] : looks.edges) {
        look.opacity = std::lerp(from.of(key).opacity, look.opacity, progress);
        look.accent = std::lerp(from.of(key).accent, look.accent, progress);
    }
    return looks;
}

} // namespace nerode
