#pragma once

#include <QList>
#include <QRect>

namespace nerode {

/// Shares an area among figures of these sizes, side by side or one over another: whichever lets them be drawn larger.
QList<QRect> tilesFor(const QList<QSizeF> &sizes, const QRect &area);

} // namespace nerode
