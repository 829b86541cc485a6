#pragma once

#include "core/text/math_text.h"

#include <QRectF>
#include <QStringList>

#include <vector>

class QPainter;

namespace nerode {

enum class TextStyle : std::uint8_t { Name, Label, Script, Prose, ProseScript, Bar };

/// Measured text of a diagram. Nothing in it is markup but the mathematics of readMath().
class TextBlock
{
public:
    TextBlock() = default;

    /// One line.
    static TextBlock name(const std::string &text, Markup markup);
    /// Centred lines. A long label breaks after its commas.
    static TextBlock label(const QString &text, Markup markup);
    /// Lines that start at the left.
    static TextBlock prose(const QString &text, Markup markup);

    // What it was made of, for those who set it in type themselves.
    const QStringList &lines() const { return m_lines; }
    Markup markup() const { return m_markup; }

    QSizeF size() const { return m_size; }
    bool isEmpty() const { return m_lines.isEmpty(); }
    /// In the painter's pen.
    void paint(QPainter &painter, QPointF center) const;

private:
    struct Run
    {
        QString text;
        TextStyle style;
        /// The start of its baseline, from the block's top left corner.
        QPointF origin;
    };

    TextBlock(QStringList lines, Markup markup, TextStyle style);

    /// Returns its width.
    qreal addLine(const QString &text, TextStyle style);
    /// Returns where it ends.
    qreal addRun(const QString &text, TextStyle style, QPointF origin);

    QStringList m_lines;
    Markup m_markup = Markup::None;
    std::vector<Run> m_runs;
    QSizeF m_size{0, 0};
};

} // namespace nerode
