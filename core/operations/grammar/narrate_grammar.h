#pragma once

#include "core/algorithms/expressions/regular_grammar.h"
#include "core/steps/graph_script.h"

namespace nerode {

void narrateGrammarOf(const GraphScript &input, const Grammar &grammar, Linearity linearity,
                      const IdVector<State, std::string> &variableOf, std::span<const GrammarStep> steps);

/// `result` starts empty.
void narrateAutomatonOf(const GraphScript &result, const Grammar &grammar, Linearity linearity,
                        std::span<const RuleStep> steps);

} // namespace nerode
