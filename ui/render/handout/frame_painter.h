// One step of a walkthrough as a still picture: its views, its line of pseudocode and its sentence.
#pragma once

#include "ui/render/drawing/figure.h"
#include "ui/render/handout/sheets.h"

#include <QImage>
#include <QPainter>

namespace nerode {

class FramePainter
{
public:
    /// The graphs must have their positions.
    FramePainter(std::shared_ptr<const Walkthrough> walkthrough, Notation notation, const Theme &theme, QSize size);

    QSize size() const { return m_size; }
    /// With its corner at the painter's origin. It is fastest with rising positions.
    void paint(QPainter &painter, std::size_t position);
    QImage render(std::size_t position, qreal scale);

private:
    struct Drawn
    {
        std::shared_ptr<const Diagram> redrawn;
        Figure figure;
        /// The bounds of the first figure and this one together.
        QRectF bounds;
    };

    /// The views that are shown, by where they stand.
    struct Places
    {
        std::vector<ViewId> graphs;
        std::vector<ViewId> below;
        std::vector<ViewId> beside;
    };

    Places places() const;
    const Drawn &drawn(ViewId view);
    void paintHeading(QPainter &painter, const QRectF &area) const;
    void paintSentence(QPainter &painter, const QRectF &area) const;
    /// Returns its height.
    qreal paintPseudocode(QPainter &painter, const QRectF &area) const;
    void paintTitle(QPainter &painter, const QRectF &area, const QString &title) const;
    qreal heightOf(std::span<const ViewId> sheets, qreal width) const;
    void paintSheets(QPainter &painter, QRectF area, std::span<const ViewId> sheets) const;
    void paintGraphs(QPainter &painter, const QRectF &area, std::span<const ViewId> graphs);

    Stage m_stage;
    Notation m_notation;
    const Theme *m_theme;
    QSize m_size;
    std::map<ViewId, std::unique_ptr<Sheet>> m_sheets;
    std::map<ViewId, Drawn> m_drawn;
};

} // namespace nerode
