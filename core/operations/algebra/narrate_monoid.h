#pragma once

#include "core/algorithms/algebra/matrices.h"
#include "core/operations/algebra/monoid_facts.h"
#include "core/steps/graph_script.h"

namespace nerode {

/// With a `cayley` graph, that grows beside the input. Without one, the egg box comes at the end.
void narrateMonoid(const GraphScript &input, const GraphScript *cayley, const std::shared_ptr<const MonoidFacts> &facts,
                   bool isSyntactic, std::span<const MonoidStep> steps);

/// `products` are the matrices of the word's prefixes.
void narrateMatrices(const GraphScript &input, const Word &word, std::span<const BooleanMatrix> products);

} // namespace nerode
