#include "ui/render/drawing/text_block.h"

#include "core/text/notation.h"
#include "ui/render/drawing/theme.h"

#include <QFontMetricsF>
#include <QHash>
#include <QPainter>

#include <array>
#include <span>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

constexpr qreal lineHeight = 19;
constexpr qreal baseline = 14;

/// A font, with the widths of the short texts that diagrams repeat thousands of times.
class Typeface
{
public:
    explicit Typeface(const QFont &font)
        : m_font(font)
    {
        m_font.setHintingPreference(QFont::PreferNoHinting);
    }

    const QFont &font() const { return m_font; }

    qreal width(const QString &text)
    {
        if (m_widths.size() > 50'000) {
            m_widths.clear();
        }
        auto found = m_widths.find(text);
        if (found == m_widths.end()) {
            found = m_widths.insert(text, QFontMetricsF(m_font).horizontalAdvance(text));
        }
        return *found;
    }

private:
    QFont m_font;
    QHash<QString, qreal> m_widths;
};

Typeface &typeface(TextStyle style)
{
    thread_local std::array faces{Typeface(mathFont(19)), Typeface(mathFont(13)), Typeface(mathFont(18)),
                                  Typeface(proseFont(13)), Typeface(proseFont(17, QFont::Light))};
    return faces.at(static_cast<std::size_t>(style));
}

} // namespace

TextBlock TextBlock::name(const std::string &text)
{
    constexpr qreal subscriptDrop = 4;
    TextBlock block;
    qreal x = 0;
    for (const NamePart &part : splitSubscripts(printable(QString::fromStdString(text)))) {
        const TextStyle style = part.isSubscript ? TextStyle::Subscript : TextStyle::Name;
        block.m_runs.push_back({part.text, style, {x, baseline + (part.isSubscript ? subscriptDrop : 0)}});
        x += typeface(style).width(part.text);
    }
    block.m_size = {x, lineHeight};
    return block;
}

TextBlock TextBlock::label(const QString &text)
{
    constexpr qsizetype longestLine = 24;
    if (text.size() <= longestLine) {
        return lines({text}, TextStyle::Label, Qt::AlignHCenter);
    }
    QStringList texts;
    for (const QString &item : text.split(u", "_s)) {
        if (texts.isEmpty()) {
            texts.append(item);
        } else if (texts.last().size() + item.size() < longestLine) {
            texts.last() += u", "_s + item;
        } else {
            texts.last() += u',';
            texts.append(item);
        }
    }
    return lines(texts, TextStyle::Label, Qt::AlignHCenter);
}

TextBlock TextBlock::prose(const std::string &text)
{
    if (text.empty()) {
        return {};
    }
    QStringList texts = QString::fromStdString(text).replace(u'\t', u"    "_s).split(u'\n');
    for (QString &line : texts) {
        line = printable(line);
    }
    return lines(texts, TextStyle::Prose, Qt::AlignLeft);
}

void TextBlock::paint(QPainter &painter, QPointF center) const
{
    const QPointF corner = center - (QPointF(m_size.width(), m_size.height()) / 2);
    for (const Run &run : m_runs) {
        painter.setFont(typeface(run.style).font());
        painter.drawText(corner + run.origin, run.text);
    }
}

TextBlock TextBlock::lines(const QStringList &texts, TextStyle style, Qt::Alignment alignment)
{
    TextBlock block;
    for (const QString &text : texts) {
        const std::size_t firstRun = block.m_runs.size();
        const qreal width = block.addLine(text, style);
        block.m_size.setWidth(std::max(block.m_size.width(), width));
        // Centred on 0 for now, since the block's width is not yet known.
        for (Run &run : std::span(block.m_runs).subspan(firstRun)) {
            run.origin.rx() -= alignment == Qt::AlignLeft ? 0 : width / 2;
        }
    }
    for (Run &run : block.m_runs) {
        run.origin.rx() += alignment == Qt::AlignLeft ? 0 : block.m_size.width() / 2;
    }
    return block;
}

qreal TextBlock::addLine(const QString &text, TextStyle style)
{
    qreal x = 0;
    const auto addRun = [&](const QString &part, TextStyle partStyle) {
        m_runs.push_back({part, partStyle, {x, m_size.height() + baseline}});
        x += typeface(partStyle).width(part);
    };
    // In the face for mathematics, the bar of (a|b) looks like an l.
    qsizetype start = 0;
    for (qsizetype bar = text.indexOf(u'|'); style == TextStyle::Label && bar >= 0; bar = text.indexOf(u'|', start)) {
        addRun(text.sliced(start, bar - start), style);
        addRun(u"|"_s, TextStyle::Bar);
        start = bar + 1;
    }
    addRun(text.sliced(start), style);
    m_size.rheight() += lineHeight;
    return x;
}

} // namespace nerode
