// Pictures of a diagram, cropped to it.
#pragma once

#include "ui/render/drawing/figure.h"

#include <QImage>
#include <QPainter>

class QIODevice;

namespace nerode {

struct PictureOptions
{
    FigureOptions figure{};
    /// The size of a PNG, in pixels for each one on the screen.
    qreal scale = 2;
    bool isTransparent = false;
    bool isDark = false;
    /// Whether a PNG or an SVG carries the diagram, so that it can be opened again.
    bool carriesDiagram = true;
};

struct PictureFormat
{
    /// Also the extension.
    QString id;
    QString title;
    /// The diagram must be drawable, and have all its positions. Returns notices.
    QStringList (*write)(const Diagram &diagram, const PictureOptions &options, QIODevice &device);
    bool isPainted = true;
    bool canCarryDiagram = false;
    bool hasPixels = false;
};

const std::vector<PictureFormat> &pictureFormats();
/// Null if there is none.
const PictureFormat *findPictureFormat(const QString &id);

/// Throws Error if the diagram is too large to draw.
void requireDrawable(const Diagram &diagram);

/// The figure's bounds with a margin, in whole pixels.
QRectF frameOf(const Figure &figure);
/// Paints the frame with its corner at the painter's origin.
void paintPicture(QPainter &painter, const Figure &figure, const PictureOptions &options);
/// An SVG file of what `paint` paints.
QByteArray svgOf(QSize size, const QString &title, const std::function<void(QPainter &)> &paint);

/// At the scale asked for, or as large as fits in 64 million pixels.
QSize pixelSizeOf(const Figure &figure, const PictureOptions &options);
QImage renderImage(const Figure &figure, const PictureOptions &options = {});
/// The same, with the diagram in its text if that is asked for.
QImage renderImage(const Diagram &diagram, const PictureOptions &options);

} // namespace nerode
