#include "core/layout/graphviz_process.h"

#include "core/text/error.h"
#include "core/text/tr.h"

#include <QDeadlineTimer>
#include <QProcess>
#include <QScopeGuard>

#include <algorithm>

namespace nerode {

NodePositions runGraphviz(const LayoutGraph &graph, GraphvizEngine engine, const LayoutWorker &worker, Budget &budget)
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

    NodePositions positions;
    QDataStream reply(process.readAllStandardOutput());
    reply >> positions;
    const auto isFinite = [](QPointF point) { return qIsFinite(point.x()) && qIsFinite(point.y()); };
    if (positions.size() != graph.nodeSizes.size() || !std::ranges::all_of(positions, isFinite)) {
        throw Error(Tr::tr("Graphviz failed"));
    }
    return positions;
}

} // namespace nerode
