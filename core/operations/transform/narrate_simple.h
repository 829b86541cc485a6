// Constructions that keep their states, and change little.
#pragma once

#include "core/algorithms/closure/morphism.h"
#include "core/steps/graph_script.h"

namespace nerode {

// In each, `result` starts empty.
void narrateCompletion(const GraphScript &input, const GraphScript &result);
void narrateTrimming(const GraphScript &input, const GraphScript &result, const IdVector<State, State> &oldStates);
void narrateComplement(const GraphScript &input, const GraphScript &result);

enum class QuotientSide : std::uint8_t { Left, Right };
void narrateQuotient(const GraphScript &input, const GraphScript &cut, const GraphScript &result, QuotientSide side);

void narratePreimage(const GraphScript &input, const GraphScript &result, const Morphism &morphism,
                     std::span<const PreimageStep> steps);

} // namespace nerode
