// The constructions on machines with output, and Shepherdson's.
#pragma once

#include "core/algorithms/minimize/partition.h"
#include "core/algorithms/transduce/compose.h"
#include "core/algorithms/transduce/two_way.h"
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
void narrateToMealy(const GraphScript &moore, const GraphScript &mealy);
void narrateToMoore(const GraphScript &mealy, const GraphScript &moore, const Rows<State> &origins);
void narrateMachineRounds(const GraphScript &input, const GraphScript &result, const Rows<State> &members,
                          std::span<const Partition> rounds);
void narrateShepherdson(const GraphScript &input, const GraphScript &dfa, const Rows<State> &tables,
                        std::span<const ProductStep> steps);

} // namespace nerode
