#include "ui/render/handout/sheets.h"

#include "core/steps/script.h"
#include "ui/render/drawing/zigzag.h"
#include "ui/render/handout/table_sheet.h"

#include <QFontMetricsF>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

constexpr qreal chipGap = 6;

struct Chip
{
    QString text;
    Tint tint;
    QString caption{};
};

/// Chips in lines. If they do not all fit, it shows the lines round the one that matters.
class ChipSheet : public Sheet
{
public:
    struct Style
    {
        int fontSize;
        int lineCount;
        qreal leastWidth = 0;
        qreal captionHeight = 0;
        bool hasZigzag = false;
    };

    explicit ChipSheet(Style style)
        : m_style(style)
    {}

    qreal heightFor(qreal /*width*/) const override { return m_style.lineCount * pitch(); }

    void paint(QPainter &painter, const QRectF &area, const ViewContent &content, const Theme &theme) const override
    {
        const std::vector<Chip> chips = chipsOf(content, theme);
        std::size_t first = 0;
        std::vector<QRectF> places = placesOf(chips, area);
        for (const std::size_t focus = focusOf(content);
             first < focus && first + places.size() <= focus + 1 && first + places.size() < chips.size();) {
            first += std::max<std::size_t>(1, std::min(places.size() / 2, focus - first));
            places = placesOf(std::span(chips).subspan(first), area);
        }
        for (std::size_t index = 0; index < places.size(); ++index) {
            paintChip(painter, places[index], chips[first + index], theme);
        }
        if (m_style.hasZigzag) {
            ZigzagPlace zigzag{{}, area.adjusted(0, chipHeight() + 4, 0, 0), m_style.fontSize - 5};
            for (std::size_t index = 0; index < places.size(); ++index) {
                zigzag.centers[static_cast<int>(first + index)] = places[index].center().x();
            }
            paintZigzag(painter, content.cells, zigzag, theme);
        }
        if (first + places.size() < chips.size() && !places.empty()) {
            painter.drawText(places.back().bottomRight() + QPointF(chipGap, -8), u"…"_s);
        }
    }

protected:
    virtual std::vector<Chip> chipsOf(const ViewContent &content, const Theme &theme) const = 0;
    virtual std::size_t focusOf(const ViewContent & /*content*/) const { return 0; }

private:
    qreal chipHeight() const { return m_style.fontSize + 10; }
    qreal pitch() const { return chipHeight() + m_style.captionHeight + chipGap; }

    /// The places of as many chips as fit.
    std::vector<QRectF> placesOf(std::span<const Chip> chips, const QRectF &area) const
    {
        const QFontMetricsF metrics(mathFont(m_style.fontSize));
        const qreal room = area.width() - 20;
        std::vector<QRectF> places;
        QPointF corner;
        for (const Chip &chip : chips) {
            const qreal width = std::min(room,
                                         std::max({m_style.leastWidth, metrics.horizontalAdvance(chip.text) + 18,
                                                   std::min(170.0, metrics.horizontalAdvance(chip.caption) * 0.85)}));
            if (corner.x() + width > room) {
                corner = {0, corner.y() + pitch()};
            }
            if (corner.y() + chipHeight() > area.height()) {
                break;
            }
            places.emplace_back(area.topLeft() + corner, QSizeF(width, chipHeight()));
            corner.rx() += width + chipGap;
        }
        return places;
    }

    void paintChip(QPainter &painter, const QRectF &box, const Chip &chip, const Theme &theme) const
    {
        painter.setPen(chip.tint.strong);
        painter.setBrush(chip.tint.soft);
        painter.drawRoundedRect(box, 5, 5);
        painter.setPen(theme.mutedInk);
        painter.setFont(mathFont(m_style.fontSize - 4));
        paintLine(painter, {box.bottomLeft(), QSizeF(box.width(), m_style.captionHeight)}, Qt::AlignCenter,
                  m_style.hasZigzag ? QString() : chip.caption);
        painter.setPen(theme.ink);
        painter.setFont(mathFont(m_style.fontSize));
        paintLine(painter, box, Qt::AlignCenter, chip.text);
    }

    Style m_style;
};

class ListSheet : public ChipSheet
{
public:
    ListSheet()
        : ChipSheet({.fontSize = 16, .lineCount = 2})
    {}

private:
    std::vector<Chip> chipsOf(const ViewContent &content, const Theme &theme) const override
    {
        constexpr std::size_t maxChips = 60;
        std::vector<Chip> chips;
        for (const QString &item : content.items | std::views::take(maxChips)) {
            const bool isNew = chips.size() + content.marks.newItemCount >= content.items.size();
            chips.push_back({item, isNew ? theme.accent : Tint{theme.chip, theme.chip}});
        }
        return chips;
    }
};

class PartitionSheet : public ChipSheet
{
public:
    PartitionSheet(const View &view, Notation notation)
        : ChipSheet({.fontSize = 17, .lineCount = 1})
        , m_view(&view)
        , m_notation(std::move(notation))
    {}

    /// Enough for a block for each state, within reason.
    qreal heightFor(qreal width) const override
    {
        const QFontMetricsF metrics(mathFont(17));
        qreal length = 0;
        for (const StateId id : m_view->diagram->stateIds()) {
            length += metrics.horizontalAdvance(m_notation.name(m_view->diagram->name(id))) + 54;
        }
        return ChipSheet::heightFor(width) * std::clamp(std::ceil(length / (width * 0.9)), 1.0, 5.0);
    }

private:
    std::vector<Chip> chipsOf(const ViewContent &content, const Theme &theme) const override
    {
        std::map<Block, QStringList> names;
        for (const auto &[state, block] : content.blocks) {
            names[block].append(m_notation.name(m_view->diagram->name(state)));
        }
        std::vector<Chip> chips;
        chips.reserve(names.size());
        for (const auto &[block, members] : names) {
            chips.push_back(
                {u"%1:  %2"_s.arg(nameOfBlock(block, m_view->blockNaming), members.join(u"  ")), theme.tintOf(block)});
        }
        return chips;
    }

    std::size_t focusOf(const ViewContent &content) const override
    {
        return content.marks.previousBlocks.empty() ? 0 : indexOf(content.marks.previousBlocks.begin()->second);
    }

    const View *m_view;
    Notation m_notation;
};

class TapeSheet : public ChipSheet
{
public:
    explicit TapeSheet(bool hasZigzag)
        : ChipSheet({.fontSize = 19,
                     .lineCount = 1,
                     .leastWidth = 60,
                     .captionHeight = hasZigzag ? 88.0 : 22.0,
                     .hasZigzag = hasZigzag})
    {}

private:
    std::vector<Chip> chipsOf(const ViewContent &content, const Theme &theme) const override
    {
        std::vector<Chip> chips;
        for (const auto &[index, cell] : content.cells) {
            const auto column = static_cast<std::size_t>(index.column);
            chips.resize(std::max(chips.size(), column + 1), {{}, {theme.border, theme.surface}});
            (index.row == 0 ? chips[column].text : chips[column].caption) = cell.text;
            if (cell.block || content.marks.cells.contains(index)) {
                chips[column].tint = cell.block ? theme.tintOf(*cell.block) : theme.accent;
            }
        }
        return chips;
    }

    std::size_t focusOf(const ViewContent &content) const override
    {
        return content.marks.cells.empty() ? 0 : static_cast<std::size_t>(content.marks.cells.begin()->first.column);
    }
};

} // namespace

std::unique_ptr<Sheet> sheetOf(const Walkthrough &walkthrough, ViewId view, const Notation &notation)
{
    switch (walkthrough.views[view].kind) {
    case ViewKind::Table:
        return std::make_unique<TableSheet>(walkthrough, view);
    case ViewKind::Partition:
        return std::make_unique<PartitionSheet>(walkthrough.views[view], notation);
    case ViewKind::Tape:
        return std::make_unique<TapeSheet>(walkthrough.views[view].hasZigzag);
    default:
        return std::make_unique<ListSheet>();
    }
}

void paintLine(QPainter &painter, const QRectF &area, Qt::Alignment alignment, const QString &text)
{
    if (!text.isEmpty()) {
        const QString shown = QFontMetricsF(painter.font()).elidedText(printable(text), Qt::ElideRight, area.width());
        painter.drawText(area, static_cast<int>(alignment | Qt::AlignVCenter) | Qt::TextDontClip | Qt::TextSingleLine,
                         shown);
    }
}

} // namespace nerode
