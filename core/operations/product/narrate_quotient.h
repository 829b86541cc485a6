#pragma once

#include "core/steps/graph_script.h"

namespace nerode {

enum class QuotientSide : std::uint8_t { Left, Right };

/// `result` starts empty.
void narrateQuotient(const GraphScript &input, const GraphScript &cut, const GraphScript &result, QuotientSide side);

} // namespace nerode
