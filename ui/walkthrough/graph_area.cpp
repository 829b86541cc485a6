#include "ui/walkthrough/graph_area.h"

#include "ui/render/export/tiling.h"

#include <QPainter>

#include <algorithm>

namespace nerode {

void GraphArea::setGraphs(const QList<GraphView *> &graphs)
{
    if (graphs != m_graphs) {
        m_graphs = graphs;
        placeGraphs();
    }
}

void GraphArea::resizeEvent(QResizeEvent * /*event*/)
{
    placeGraphs();
}

void GraphArea::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    for (const GraphView *graph : std::as_const(m_graphs)) {
        const QRect tile = graph->geometry();
        const QColor border = graph->figureView().preferences().theme().border;
        if (tile.left() > 0) {
            painter.fillRect(tile.left(), tile.top(), 1, tile.height(), border);
        }
        if (tile.top() > 0) {
            painter.fillRect(tile.left(), tile.top(), tile.width(), 1, border);
        }
    }
}

void GraphArea::placeGraphs()
{
    if (m_graphs.isEmpty()) {
        return;
    }
    QList<QSizeF> sizes;
    for (const GraphView *graph : std::as_const(m_graphs)) {
        sizes.append(graph->figureView().figure().bounds().size().expandedTo({1, 1}));
    }
    const QList<QRect> best = tilesFor(sizes, rect());
    for (qsizetype index = 0; index < m_graphs.size(); ++index) {
        m_graphs[index]->setGeometry(best[index]);
    }
    update();
}

} // namespace nerode
