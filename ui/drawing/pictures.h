// Pictures of a diagram, cropped to it. They are light whatever the window's theme.
#pragma once

#include "ui/drawing/figure.h"

#include <QImage>

class QIODevice;

namespace nerode {

struct PictureFormat
{
    /// Also the extension.
    QString id;
    QString title;
    void (*write)(const Figure &figure, QIODevice &device);
};

const std::vector<PictureFormat> &pictureFormats();
/// Null if there is none.
const PictureFormat *findPictureFormat(const QString &id);

/// Throws Error if the diagram is too large to draw.
void requireDrawable(const Diagram &diagram);

/// At twice the size on screen, or as large as fits in 64 million pixels.
QImage renderImage(const Figure &figure);

} // namespace nerode
