#pragma once

#include "ui/walkthrough/graph_view.h"

namespace nerode {

/// Holds the graphs that are shown, side by side or one over another: whichever lets them be drawn larger.
class GraphArea : public QWidget
{
public:
    using QWidget::QWidget;

    void setGraphs(const QList<GraphView *> &graphs);
    const QList<GraphView *> &graphs() const { return m_graphs; }

protected:
    void resizeEvent(QResizeEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

private:
    void placeGraphs();

    QList<GraphView *> m_graphs;
};

} // namespace nerode
