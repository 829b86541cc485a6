#pragma once

#include "core/operations/expression/narrate_expression.h"
#include "core/steps/practice/drill.h"

namespace nerode {

std::unique_ptr<Drill> eliminationDrill(Script &script, const ExpressionTrace &trace, std::vector<State> order);

} // namespace nerode
