#pragma once

#include "core/algorithms/minimize/table_filling.h"
#include "core/steps/partition_script.h"
#include "core/steps/practice/drill.h"

namespace nerode {

std::unique_ptr<Drill> tableDrill(const MergeNarrator &merge, const Partition &blocks,
                                  std::span<const PairMarked> steps);

} // namespace nerode
