#include "core/layout/graphviz_process.h"

#include "core/text/error.h"
#include "core/text/tr.h"

#include <QDeadlineTimer>
#include <QProcess>
#include <QScopeGuard>

#include <algorithm>

namespace nerode {

GraphvizLayout runGraphviz(const LayoutGraph &graph, GraphvizEngine engine, const LayoutWorker &worker, Budget &budget)
{
    constexpr int pollMilliseconds = 20;
    QProcess process;
    process.setStandardErrorFile(QProcess::nullDevice());
    process.start(worker.program, {QString::fromLatin1(layoutWorkerFlag)});
    if (!process.waitForStarted()) {
        throw Error(Tr::tr("Graphviz could not be started"));
    }
    const auto ending = qScopeGuard([&] {
        process.kill();
        process.waitForFinished();
    });

    QDataStream request(&process);
    request << engine << graph;
    process.closeWriteChannel();
    const QDeadlineTimer deadline(worker.timeout);
    while (process.state() != QProcess::NotRunning && !process.waitForFinished(pollMilliseconds)) {
        budget.poll();
        if (deadline.hasExpired()) {
            throw Error(Tr::tr("Graphviz took too long"));
        }
    }

    GraphvizLayout layout;
    QDataStream reply(process.readAllStandardOutput());
    reply >> layout.nodes >> layout.apexes;
    const auto isFinite = [](QPointF point) { return qIsFinite(point.x()) && qIsFinite(point.y()); };
    const qsizetype routeCount = engine == GraphvizEngine::RoutingDot ? graph.links.size() : 0;
    if (layout.nodes.size() != graph.nodeSizes.size() || layout.apexes.size() != routeCount
        || !std::ranges::all_of(layout.nodes + layout.apexes, isFinite)) {
        throw Error(Tr::tr("Graphviz failed"));
    }
    return layout;
}

} // namespace nerode
