#pragma once

#include <QRectF>
#include <QStringList>

#include <vector>

class QPainter;

namespace nerode {

enum class TextStyle : std::uint8_t { Name, Subscript, Label, Prose, Bar };

/// Measured text of a diagram. It is always drawn as plain text, whatever it holds.
class TextBlock
{
public:
    TextBlock() = default;

    /// One line, with q0 as q₀.
    static TextBlock name(const std::string &text);
    /// Centred lines. A long label breaks after its commas.
    static TextBlock label(const QString &text);
    /// Lines that start at the left.
    static TextBlock prose(const std::string &text);

    QSizeF size() const { return m_size; }
    bool isEmpty() const { return m_runs.empty(); }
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

    static TextBlock lines(const QStringList &texts, TextStyle style, Qt::Alignment alignment);
    /// Returns its width.
    qreal addLine(const QString &text, TextStyle style);

    std::vector<Run> m_runs;
    QSizeF m_size{0, 0};
};

} // namespace nerode
