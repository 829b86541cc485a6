#pragma once

#include "core/steps/practice/drill.h"

namespace nerode {

std::unique_ptr<Drill> runDrill(const GraphScript &input, const TextWord &word);

} // namespace nerode
