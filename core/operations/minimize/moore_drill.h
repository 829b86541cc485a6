#pragma once

#include "core/algorithms/minimize/moore.h"
#include "core/steps/partition_script.h"
#include "core/steps/practice/drill.h"

namespace nerode {

std::unique_ptr<Drill> mooreDrill(const MergeNarrator &merge, const Partition &blocks,
                                  std::span<const MooreStep> steps);

} // namespace nerode
