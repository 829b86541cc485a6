// The drills. Each takes what its algorithm's narrator does, and has a file of its name.
#pragma once

#include "core/algorithms/construct/powerset.h"
#include "core/algorithms/construct/product.h"
#include "core/algorithms/construct/remove_epsilon.h"
#include "core/algorithms/minimize/hopcroft.h"
#include "core/algorithms/minimize/moore.h"
#include "core/algorithms/minimize/table_filling.h"
#include "core/operations/expression/narrate_expression.h"
#include "core/steps/partition_script.h"
#include "core/steps/practice/drill.h"

namespace nerode {

std::unique_ptr<Drill> runDrill(const GraphScript &input, const TextWord &word);
std::unique_ptr<Drill> subsetDrill(const GraphScript &input, const GraphScript &result, Rows<State> subsets,
                                   std::vector<PowersetStep> steps);
std::unique_ptr<Drill> closureDrill(Script &script, const NamedAutomaton &input, const NamedAutomaton &result,
                                    std::vector<EpsilonRemovalStep> steps);
std::unique_ptr<Drill> productDrill(const GraphScript &first, const GraphScript &second, const GraphScript &result,
                                    Connective connective, StatePairs pairs, std::span<const ProductStep> steps);
std::unique_ptr<Drill> mooreDrill(const MergeNarrator &merge, const Partition &blocks,
                                  std::span<const MooreStep> steps);
std::unique_ptr<Drill> hopcroftDrill(const MergeNarrator &merge, const Partition &blocks,
                                     std::span<const HopcroftStep> steps);
std::unique_ptr<Drill> tableDrill(const MergeNarrator &merge, const Partition &blocks,
                                  std::span<const PairMarked> steps);
std::unique_ptr<Drill> teacherDrill(Script &script, const Alphabet &alphabet);
std::unique_ptr<Drill> eliminationDrill(Script &script, const ExpressionTrace &trace, std::vector<State> order);

} // namespace nerode
