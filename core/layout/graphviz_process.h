#pragma once

#include "core/base/budget.h"
#include "core/layout/dot_graph.h"
#include "core/layout/graphviz_worker.h"
#include "core/layout/layout_graph.h"

#include <QCoreApplication>

#include <chrono>

namespace nerode {

struct LayoutWorker
{
    QString program = layoutWorkerProgram();
    std::chrono::milliseconds timeout{10'000};
};

/// Runs Graphviz in a child process and waits for it. Throws Error if the worker fails or takes too long.
GraphvizLayout runGraphviz(const LayoutGraph &graph, GraphvizEngine engine, const LayoutWorker &worker, Budget &budget);

/// The same for cgraph's parser. A long text gets more time.
DotGraph parseDot(const QString &text, LayoutWorker worker, Budget &budget);

} // namespace nerode
