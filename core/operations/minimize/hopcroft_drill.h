#pragma once

#include "core/algorithms/minimize/hopcroft.h"
#include "core/steps/partition_script.h"
#include "core/steps/practice/drill.h"

namespace nerode {

std::unique_ptr<Drill> hopcroftDrill(const MergeNarrator &merge, const Partition &blocks,
                                     std::span<const HopcroftStep> steps);

} // namespace nerode
