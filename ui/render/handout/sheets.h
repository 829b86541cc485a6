// The parts of a frame that are not graphs. Each is measured once for the whole walkthrough, so nothing jumps from one
// frame to the next.
#pragma once

#include "core/steps/stage.h"
#include "core/text/notation.h"
#include "ui/render/drawing/theme.h"

class QPainter;

namespace nerode {

class Sheet
{
public:
    Sheet() = default;
    virtual ~Sheet() = default;
    Q_DISABLE_COPY_MOVE(Sheet)

    virtual qreal heightFor(qreal width) const = 0;
    /// Whether it can do with less than that.
    virtual bool shrinks() const { return false; }
    /// 0 for one that wraps.
    virtual qreal naturalWidth() const { return 0; }
    virtual void paint(QPainter &painter, const QRectF &area, const ViewContent &content, const Theme &theme) const = 0;
};

/// For a view that is no graph.
std::unique_ptr<Sheet> sheetOf(const Walkthrough &walkthrough, ViewId view, const Notation &notation);

/// One line, cut short if it is too long. SVG has no clipping.
void paintLine(QPainter &painter, const QRectF &area, Qt::Alignment alignment, const QString &text);

} // namespace nerode
