#pragma once

#include "core/algorithms/expressions/thompson.h"
#include "core/explain/script.h"
#include "core/model/named_automaton.h"

namespace nerode {

void narrateThompson(Script &script, const Expression &expression, const NamedAutomaton &result,
                     std::span<const ThompsonStep> steps);

} // namespace nerode
