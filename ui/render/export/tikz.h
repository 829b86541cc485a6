// A figure as a picture for TikZ's `automata` library, in the terms that one would write by hand.
#pragma once

#include "ui/render/export/pictures.h"

namespace nerode {

/// A tikzpicture, to be put into a document.
QStringList writeTikz(const Diagram &diagram, const PictureOptions &options, QIODevice &device);
/// The same in a document of its own.
QStringList writeTikzDocument(const Diagram &diagram, const PictureOptions &options, QIODevice &device);

} // namespace nerode
