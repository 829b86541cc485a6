// The only code that calls Graphviz. Graphviz is not thread safe, cannot be cancelled, may call exit() and may crash,
// so it runs in a child process: this same executable, started again as a worker.
#pragma once

#include <cstdint>
#include <span>

namespace nerode {

/// RoutingDot places the nodes as Dot does, and routes the links too.
enum class GraphvizEngine : std::uint8_t { Dot, QuickDot, Neato, Sfdp, RoutingDot };

inline constexpr const char *layoutWorkerFlag = "--layout-worker";

/// Every main() asks this first, and if so returns runLayoutWorker().
bool isLayoutWorker(std::span<char *const> arguments);

/// Reads an engine and a LayoutGraph from standard input, and writes a GraphvizLayout to standard output.
int runLayoutWorker();

} // namespace nerode
