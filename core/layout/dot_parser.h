#pragma once

#include "core/layout/dot_graph.h"

#include <cstdio>

namespace nerode {

/// Calls cgraph, and so is for the worker process only. It frees nothing.
DotGraph parseDotInWorker(std::FILE *input);

} // namespace nerode
