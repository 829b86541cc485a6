#pragma once

#include "core/algorithms/transduce/compose.h"
#include "core/steps/graph_script.h"

namespace nerode {

/// What a composition is for. For an image the first is an automaton, and for a preimage the second.
enum class Composing : std::uint8_t { Transducers, Image, Preimage };

struct CompositionGraphs
{
    GraphScript first;
    GraphScript second;
    GraphScript result;
};

/// The labels of the steps are those that the result shows.
void narrateComposition(const CompositionGraphs &graphs, Composing purpose, const Rows<State> &pairs,
                        std::span<const CompositionStep> steps);

} // namespace nerode
