#pragma once

#include "core/model/diagram/diagram_parts.h"

#include <QColor>
#include <QFont>

namespace nerode {

/// A strong colour for lines and text, and a soft one to lie behind them.
struct Tint
{
    QColor strong;
    QColor soft;
};

inline constexpr std::size_t blockTintCount = 8;

struct Theme
{
    bool isDark = false;
    QColor window;
    /// Behind diagrams, fields and tables.
    QColor surface;
    QColor border;
    QColor chip;
    QColor ink;
    QColor mutedInk;
    Tint accent;
    Tint good;
    Tint bad;
    Tint warning;

    /// Colours repeat, so a block is always shown with its letter too.
    Tint tintOf(Block block) const;
    Tint tintOf(Colour colour) const;

    static const Theme &light();
    static const Theme &dark();
};

QColor mixed(const QColor &from, const QColor &to, qreal amount);
QColor withAlpha(QColor color, qreal alpha);

// Sizes are in pixels: point sizes come out wrong in SVG and PDF.

/// For names, symbols and words.
QFont mathFont(int pixelSize);
/// For text in that font that is only looked at. Its | looks like an l, so ∣ takes the place.
QString withTallBars(QString text);
QFont proseFont(int pixelSize, QFont::Weight weight = QFont::Normal);

} // namespace nerode
