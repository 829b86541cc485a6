// What transducers, Mealy machines and Moore machines share. They all run alike, and differ in what may be drawn.

#pragma once

#include "core/kinds/runner.h"

namespace nerode {

/// The schema of a kind whose labels write a word, as in a/01.
KindSchema writingSchema(const std::string &id);

std::unique_ptr<Runner> outputRunnerOf(const std::shared_ptr<const Diagram> &diagram, Budget &budget);

} // namespace nerode
