// All calls of Graphviz start here. Graphviz is not thread safe, cannot be cancelled, may call exit() and may crash,
// so it runs in a child process: this same executable, started again as a worker.
#pragma once

#include <QString>

#include <cstdint>
#include <span>

namespace nerode {

/// RoutingDot places the nodes as Dot does, and routes the links too.
enum class GraphvizEngine : std::uint8_t { Dot, QuickDot, Neato, Sfdp, RoutingDot };

/// The first byte of the worker's input.
enum class WorkerTask : std::uint8_t { LayOut, ParseDot };

inline constexpr const char *layoutWorkerFlag = "--layout-worker";

/// Every main() asks this first, and if so returns runLayoutWorker().
bool isLayoutWorker(std::span<char *const> arguments);

/// Reads a task from standard input. For an engine and a LayoutGraph it writes a GraphvizLayout to standard output,
/// and for DOT text a DotGraph.
int runLayoutWorker();
/// This program, if it has asked isLayoutWorker(). One that only uses the library relies on nerode-cli.
QString layoutWorkerProgram();

} // namespace nerode
