// The way of a head that moves both ways, under its tape: a row for each sweep, and the state on each cell.
#pragma once

#include "core/steps/stage.h"
#include "ui/render/drawing/theme.h"

#include <QPainter>

namespace nerode {

struct ZigzagPlace
{
    /// By column, the middle of each cell of the tape that can be seen.
    std::map<int, qreal> centers;
    QRectF area;
    int fontSize;
};

inline constexpr int zigzagSweepCount = 4;

/// The latest sweeps.
void paintZigzag(QPainter &painter, const std::map<CellIndex, Cell> &cells, const ZigzagPlace &place,
                 const Theme &theme);

} // namespace nerode
