#pragma once

#include "core/steps/graph_script.h"

namespace nerode {

/// `result` starts empty.
void narrateTrimming(const GraphScript &input, const GraphScript &result, const IdVector<State, State> &oldStates);

} // namespace nerode
