#include "core/layout/graphviz_process.h"

#include "core/text/error.h"
#include "core/text/tr.h"

#include <QDeadlineTimer>

#include <algorithm>

namespace nerode {

namespace {

QByteArray layoutRequest(const LayoutGraph &graph, GraphvizEngine engine)
{
    QByteArray request;
    QDataStream stream(&request, QIODevice::WriteOnly);
    stream << engine << graph;
    return request;
}

} // namespace

/// dot's time grows quickly with the number of links, and neato's with the number of nodes.
std::optional<GraphvizEngine> engineFor(const LayoutGraph &graph, bool wantsLayers)
{
    const qsizetype nodeCount = graph.nodeSizes.size();
    const qsizetype cycleCount = graph.links.size() - nodeCount;
    if (nodeCount < 2 || nodeCount > 3'000 || graph.links.size() > 10'000) {
        return std::nullopt;
    }
    if (wantsLayers && nodeCount <= 300 && cycleCount <= 50) {
        return GraphvizEngine::Dot;
    }
    if (wantsLayers && nodeCount <= 1'000 && cycleCount <= 150) {
        return GraphvizEngine::QuickDot;
    }
    return nodeCount <= 100 ? GraphvizEngine::Neato : GraphvizEngine::Sfdp;
}

WorkerCall::WorkerCall(WorkerTask task, const QByteArray &request, const LayoutWorker &worker)
    : m_timeout(worker.timeout)
{
    m_process.setStandardErrorFile(QProcess::nullDevice());
    m_process.start(worker.program, {QString::fromLatin1(layoutWorkerFlag)});
    m_hasStarted = m_process.waitForStarted();
    if (m_hasStarted) {
        m_process.putChar(static_cast<char>(task));
        m_process.write(request);
        m_process.closeWriteChannel();
        // There is no event loop to send the request. A small one goes out here, and the rest in reply().
        m_process.waitForBytesWritten(0);
    }
}

WorkerCall::~WorkerCall()
{
    m_process.kill();
    m_process.waitForFinished();
}

QByteArray WorkerCall::reply(Budget &budget)
{
    constexpr int pollMilliseconds = 20;
    if (!m_hasStarted) {
        throw Error(Tr::tr("Graphviz could not be started"));
    }
    const QDeadlineTimer deadline(m_timeout);
    while (m_process.state() != QProcess::NotRunning && !m_process.waitForFinished(pollMilliseconds)) {
        budget.poll();
        if (deadline.hasExpired()) {
            throw Error(Tr::tr("Graphviz took too long"));
        }
    }
    return m_process.readAllStandardOutput();
}

DotGraph parseDot(const QString &text, LayoutWorker worker, Budget &budget)
{
    constexpr qsizetype charactersPerMillisecond = 500;
    worker.timeout += std::chrono::milliseconds(text.size() / charactersPerMillisecond);
    DotGraph graph;
    QDataStream reply(WorkerCall(WorkerTask::ParseDot, text.toUtf8(), worker).reply(budget));
    reply >> graph;
    if (reply.status() != QDataStream::Ok) {
        throw Error(Tr::tr("Graphviz failed"));
    }
    return graph;
}

GraphvizRun::GraphvizRun(const LayoutGraph &graph, GraphvizEngine engine, const LayoutWorker &worker)
    : m_call(WorkerTask::LayOut, layoutRequest(graph, engine), worker)
    , m_nodeCount(graph.nodeSizes.size())
    , m_routeCount(engine == GraphvizEngine::RoutingDot ? graph.links.size() : 0)
{}

GraphvizLayout GraphvizRun::result(Budget &budget)
{
    GraphvizLayout layout;
    QDataStream reply(m_call.reply(budget));
    reply >> layout.nodes >> layout.apexes;
    const auto isFinite = [](QPointF point) { return qIsFinite(point.x()) && qIsFinite(point.y()); };
    if (layout.nodes.size() != m_nodeCount || layout.apexes.size() != m_routeCount
        || !std::ranges::all_of(layout.nodes + layout.apexes, isFinite)) {
        throw Error(Tr::tr("Graphviz failed"));
    }
    return layout;
}

} // namespace nerode
