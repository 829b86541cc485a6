#include "ui/editor/canvas/guides.h"

#include <QPainter>

namespace nerode {

Guides::Guides(const FigureView &view, const std::set<StateId> &moving)
    : m_reach(std::min(7 / view.zoom(), 20.0))
{
    const QRectF visible = view.visibleRect();
    for (const StateFigure &state : view.figure().states()) {
        if (!moving.contains(state.id) && visible.contains(state.outline.center)) {
            m_anchors.push_back(state.outline.center);
        }
    }
}

QPointF Guides::snap(QPointF point, Qt::KeyboardModifiers modifiers)
{
    m_lines.clear();
    if (modifiers.testFlag(Qt::AltModifier)) {
        return point;
    }
    const auto nearestInLine = [&](qreal (QPointF::*coordinate)() const) {
        std::optional<QPointF> nearest;
        for (const QPointF anchor : m_anchors) {
            const bool isInLine = std::abs((anchor.*coordinate)() - (point.*coordinate)()) <= m_reach;
            if (isInLine && (!nearest || length(anchor - point) < length(*nearest - point))) {
                nearest = anchor;
            }
        }
        return nearest;
    };
    const std::optional<QPointF> column = nearestInLine(&QPointF::x);
    const std::optional<QPointF> row = nearestInLine(&QPointF::y);
    const QPointF snapped(column.value_or(point).x(), row.value_or(point).y());
    for (const std::optional<QPointF> &anchor : {column, row}) {
        if (anchor) {
            const QPointF overshoot = unit(snapped - *anchor) * (2 * stateRadius);
            m_lines.append({*anchor - overshoot, snapped + overshoot});
        }
    }
    return snapped;
}

void Guides::paint(QPainter &painter, const Theme &theme) const
{
    QPen pen(withAlpha(theme.accent.strong, 0.7), 1, Qt::DashLine);
    pen.setCosmetic(true);
    painter.setPen(pen);
    painter.drawLines(m_lines);
}

} // namespace nerode
