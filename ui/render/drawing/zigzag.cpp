#include "ui/render/drawing/zigzag.h"

#include "ui/render/drawing/geometry.h"

#include <QPolygonF>

namespace nerode {

void paintZigzag(QPainter &painter, const std::map<CellIndex, Cell> &cells, const ZigzagPlace &place,
                 const Theme &theme)
{
    const int lastRow = cells.empty() ? 0 : cells.rbegin()->first.row;
    const int firstRow = std::max(1, lastRow - zigzagSweepCount + 1);
    const qreal pitch = place.area.height() / zigzagSweepCount;
    QPolygonF way;
    QStringList names;
    for (int row = firstRow; row <= lastRow; ++row) {
        const qsizetype start = way.size();
        for (const auto &[column, center] : place.centers) {
            if (const auto cell = cells.find({row, column}); cell != cells.end()) {
                const qsizetype index = row % 2 == 1 ? way.size() : start;
                way.insert(index, {center, place.area.top() + ((row - firstRow + 0.5) * pitch)});
                names.insert(index, cell->second.text);
            }
        }
    }
    painter.save();
    painter.setPen(QPen(theme.accent.strong, 1.2));
    painter.drawPolyline(way);
    painter.setFont(mathFont(place.fontSize));
    for (qsizetype index = 0; index < way.size(); ++index) {
        const QString name = painter.fontMetrics().elidedText(names[index], Qt::ElideRight, place.fontSize * 4);
        const QRectF box =
            rectAround(way[index], QSizeF(painter.fontMetrics().horizontalAdvance(name) + 10, pitch - 3));
        const bool isLatest = index + 1 == way.size();
        painter.setPen(isLatest ? theme.accent.strong : theme.border);
        painter.setBrush(isLatest ? theme.accent.soft : theme.surface);
        painter.drawRoundedRect(box, box.height() / 2, box.height() / 2);
        painter.setPen(theme.ink);
        painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, name);
    }
    painter.restore();
}

} // namespace nerode
