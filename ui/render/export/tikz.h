// A figure as a picture for TikZ's `automata` library, in the terms that one would write by hand.
#pragma once

#include "ui/render/export/pictures.h"

namespace nerode {

/// The room that a picture has on the page, in the figure's pixels. A larger one is scaled down to it.
QSizeF tikzRoom(const PictureOptions &options);

/// A tikzpicture, to be put into a document.
QStringList writeTikz(const Diagram &diagram, const PictureOptions &options, QIODevice &device);
/// The same in a document of its own.
QStringList writeTikzDocument(const Diagram &diagram, const PictureOptions &options, QIODevice &device);

} // namespace nerode
