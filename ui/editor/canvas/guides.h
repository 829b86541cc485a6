// Snaps a point into line with the states around it.
#pragma once

#include "ui/widgets/figure/figure_view.h"

namespace nerode {

class Guides
{
public:
    /// Takes the states that are in view, except those that move.
    Guides(const FigureView &view, const std::set<StateId> &moving);

    /// With Alt held, the point stays as it is.
    QPointF snap(QPointF point, Qt::KeyboardModifiers modifiers);
    /// The lines of the last snap.
    void paint(QPainter &painter, const Theme &theme) const;

private:
    std::vector<QPointF> m_anchors;
    qreal m_reach;
    QList<QLineF> m_lines;
};

} // namespace nerode
