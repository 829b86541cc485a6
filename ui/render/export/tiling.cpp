#include "ui/render/export/tiling.h"

namespace nerode {
namespace {

/// The part of `area` between two fractions of its width or height.
QRect slice(const QRect &area, Qt::Orientation orientation, qreal from, qreal to)
{
    const QRectF whole = area;
    if (orientation == Qt::Vertical) {
        return QRectF(whole.x(), whole.y() + (whole.height() * from), whole.width(), whole.height() * (to - from))
            .toRect();
    }
    return QRectF(whole.x() + (whole.width() * from), whole.y(), whole.width() * (to - from), whole.height()).toRect();
}

/// The last graph gets one part of the area, and the others share the rest.
QList<QRect> tiling(const QRect &area, qsizetype count, Qt::Orientation outer, Qt::Orientation inner, qreal share)
{
    QList<QRect> tiles;
    const auto fraction = [count](qsizetype index) {
        return static_cast<qreal>(index) / static_cast<qreal>(count - 1);
    };
    for (qsizetype index = 0; index + 1 < count; ++index) {
        tiles.append(slice(slice(area, outer, 0, share), inner, fraction(index), fraction(index + 1)));
    }
    tiles.append(count > 1 ? slice(area, outer, share, 1) : area);
    return tiles;
}

/// Above all, the smallest scale should be large.
qreal merit(const QList<QRect> &tiles, const QList<QSizeF> &sizes)
{
    constexpr qreal ample = 1.1;
    const QSizeF frame(56, 64);
    qreal smallest = ample;
    qreal sum = 0;
    for (qsizetype index = 0; index < tiles.size(); ++index) {
        const QSizeF room = QSizeF(tiles[index].size()) - frame;
        const qreal scale =
            std::min({ample, room.width() / sizes[index].width(), room.height() / sizes[index].height()});
        smallest = std::min(smallest, scale);
        sum += scale;
    }
    return smallest + (sum / 20);
}

} // namespace

QList<QRect> tilesFor(const QList<QSizeF> &sizes, const QRect &area)
{
    QList<QRect> best;
    for (const Qt::Orientation outer : {Qt::Horizontal, Qt::Vertical}) {
        for (const Qt::Orientation inner : {Qt::Vertical, Qt::Horizontal}) {
            for (const qreal share : {0.5, 0.43, 0.57, 0.36, 0.64, 0.3, 0.7}) {
                const QList<QRect> tiles = tiling(area, sizes.size(), outer, inner, share);
                if (best.isEmpty() || merit(tiles, sizes) > merit(best, sizes) + 0.01) {
                    best = tiles;
                }
            }
        }
    }
    return best;
}

} // namespace nerode
