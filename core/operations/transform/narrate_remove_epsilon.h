#pragma once

#include "core/algorithms/construct/remove_epsilon.h"
#include "core/steps/graph_script.h"

namespace nerode {

class EpsilonRemovalNarrator
{
public:
    EpsilonRemovalNarrator(Script &script, const NamedAutomaton &input, const NamedAutomaton &result);

    const GraphScript &before() const { return m_before; }
    const GraphScript &after() const { return m_after; }

    /// The steps may be told in any order.
    void tell(const EpsilonRemovalStep &step) const;
    void end() const;

private:
    GraphScript m_before;
    GraphScript m_after;
};

void narrateEpsilonRemoval(Script &script, const NamedAutomaton &input, const NamedAutomaton &result,
                           std::span<const EpsilonRemovalStep> steps);

} // namespace nerode
