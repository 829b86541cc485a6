#include "core/text/palette.h"

#include "core/text/tr.h"

#include <array>
#include <cassert>

using namespace Qt::StringLiterals;

namespace nerode {

std::span<const PaletteColour> palette()
{
    static const std::array<PaletteColour, 6> all{{
        {Colour::Red, u"red"_s, 0xb91c1c, 0xfab4b0},
        {Colour::Orange, u"orange"_s, 0xb85f00, 0xffefc2},
        {Colour::Green, u"green"_s, 0x15803d, 0xc9f2d2},
        {Colour::Blue, u"blue"_s, 0x0b5cad, 0xb4d6fa},
        {Colour::Purple, u"purple"_s, 0x6b21a8, 0xcfa9f2},
        {Colour::Grey, u"grey"_s, 0x757d8a, 0xd7d9de},
    }};
    return all;
}

const PaletteColour &paletteColour(Colour colour)
{
    assert(colour != Colour::None);
    return palette()[indexOf(colour) - 1];
}

QString titleOf(Colour colour)
{
    const std::array titles{Tr::tr("No colour"), Tr::tr("Red"),    Tr::tr("Orange"), Tr::tr("Green"),
                            Tr::tr("Blue"),      Tr::tr("Purple"), Tr::tr("Grey")};
    return titles.at(indexOf(colour));
}

QString hexOf(std::uint32_t rgb)
{
    return QString::number(rgb, 16).toUpper().rightJustified(6, u'0');
}

} // namespace nerode
