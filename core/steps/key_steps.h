#pragma once

#include "core/steps/walkthrough.h"

namespace nerode {

enum class StepChoice : std::uint8_t { All, Key };

/// Key steps are the first and the last, and those in which a state comes or goes, a block splits or a view appears.
/// In a run they are those in which the active states change.
std::vector<std::size_t> chosenSteps(const Walkthrough &walkthrough, StepChoice choice);

} // namespace nerode
