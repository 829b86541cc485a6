// The colours that states and edges can have, as they are on white. Their fills differ in lightness too, so that they
// can be told apart on a page that is printed in grey.
#pragma once

#include "core/model/diagram/diagram_parts.h"

#include <QString>

#include <span>

namespace nerode {

struct PaletteColour
{
    Colour colour;
    /// In files.
    QString id;
    /// As 0xRRGGBB.
    std::uint32_t line;
    std::uint32_t fill;
};

/// All but Colour::None.
std::span<const PaletteColour> palette();
/// The colour must not be Colour::None.
const PaletteColour &paletteColour(Colour colour);
QString titleOf(Colour colour);

/// Six digits, as in HTML but with no # before them.
QString hexOf(std::uint32_t rgb);

} // namespace nerode
