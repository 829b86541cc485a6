#include "core/layout/graphviz_process.h"

#include "core/text/error.h"
#include "core/text/tr.h"

#include <QDeadlineTimer>
#include <QProcess>
#include <QScopeGuard>

#include <algorithm>

namespace nerode {

namespace {

QByteArray askWorker(WorkerTask task, const QByteArray &request, const LayoutWorker &worker, Budget &budget)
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

    process.putChar(static_cast<char>(task));
    process.write(request);
    process.closeWriteChannel();
    const QDeadlineTimer deadline(worker.timeout);
    while (process.state() != QProcess::NotRunning && !process.waitForFinished(pollMilliseconds)) {
        budget.poll();
        if (deadline.hasExpired()) {
            throw Error(Tr::tr("Graphviz took too long"));
        }
    }

    return process.readAllStandardOutput();
}

} // namespace

DotGraph parseDot(const QString &text, LayoutWorker worker, Budget &budget)
{
    constexpr qsizetype charactersPerMillisecond = 500;
    worker.timeout += std::chrono::milliseconds(text.size() / charactersPerMillisecond);
    DotGraph graph;
    QDataStream reply(askWorker(WorkerTask::ParseDot, text.toUtf8(), worker, budget));
    reply >> graph;
    if (reply.status() != QDataStream::Ok) {
        throw Error(Tr::tr("Graphviz failed"));
    }
    return graph;
}

GraphvizLayout runGraphviz(const LayoutGraph &graph, GraphvizEngine engine, const LayoutWorker &worker, Budget &budget)
{
    QByteArray request;
    QDataStream stream(&request, QIODevice::WriteOnly);
    stream << engine << graph;
    GraphvizLayout layout;
    QDataStream reply(askWorker(WorkerTask::LayOut, request, worker, budget));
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
