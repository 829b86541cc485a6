// Each of these tells how the blocks of a complete DFA were found. It returns the line of its pseudocode that merges
// them, for narrateMerge().
#pragma once

#include "core/algorithms/minimize/hopcroft.h"
#include "core/algorithms/minimize/moore.h"
#include "core/algorithms/minimize/table_filling.h"
#include "core/explain/graph_script.h"

namespace nerode {

int narrateBlocks(const GraphScript &dfa, const Partition &blocks, std::span<const HopcroftStep> steps);
int narrateBlocks(const GraphScript &dfa, const Partition &blocks, std::span<const MooreStep> steps);
int narrateBlocks(const GraphScript &dfa, const Partition &blocks, std::span<const PairMarked> steps);

} // namespace nerode
