#include "ui/render/handout/frame_painter.h"

#include "core/text/tr.h"
#include "ui/render/drawing/figure_painter.h"
#include "ui/render/drawing/staged_graph.h"
#include "ui/render/export/pictures.h"
#include "ui/render/export/tiling.h"

#include <QFontMetricsF>

namespace nerode {
namespace {

constexpr qreal frameMargin = 20;
constexpr qreal sheetTitleHeight = 26;
constexpr qreal sheetGap = 12;
constexpr qreal sideWidth = 310;

} // namespace

FramePainter::FramePainter(std::shared_ptr<const Walkthrough> walkthrough, Notation notation, const Theme &theme,
                           QSize size)
    : m_stage(std::move(walkthrough))
    , m_notation(std::move(notation))
    , m_theme(&theme)
    , m_size(size)
{
    const IdVector<ViewId, View> &views = m_stage.walkthrough().views;
    for (const ViewId view : views.ids()) {
        if (views[view].kind == ViewKind::Graph) {
            requireDrawable(*views[view].diagram);
        } else {
            m_sheets.emplace(view, sheetOf(m_stage.walkthrough(), view, m_notation));
        }
    }
}

void FramePainter::paint(QPainter &painter, std::size_t position)
{
    constexpr qreal headingHeight = 34;
    constexpr qreal sentenceHeight = 76;
    m_stage.seek(position);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(QRect({}, m_size), m_theme->surface);
    const QRectF inner = grown(QRectF({}, m_size), -frameMargin);
    paintHeading(painter, {inner.topLeft(), QSizeF(inner.width(), headingHeight)});
    paintSentence(painter, inner.adjusted(0, inner.height() - sentenceHeight, 0, 0));

    QRectF main = inner.adjusted(0, headingHeight + sheetGap, 0, -sentenceHeight - sheetGap);
    const Places shown = places();
    QRectF below = main;
    if (!shown.beside.empty() || !m_stage.walkthrough().pseudocode.isEmpty()) {
        const QRectF side = main.adjusted(main.width() - sideWidth, 0, 0, 0);
        const qreal codeHeight = paintPseudocode(painter, side);
        paintSheets(painter, side.adjusted(0, codeHeight, 0, 0), shown.beside);
        main.setRight(side.left() - frameMargin);
        // Under the pseudocode there may be room for a wide table.
        below = shown.beside.empty() && !shown.graphs.empty() ? below.adjusted(0, codeHeight, 0, 0) : main;
    }
    if (!shown.graphs.empty()) {
        below.setTop(below.bottom()
                     - std::min({heightOf(shown.below, below.width()), main.height() * 0.6, below.height()}));
        main.setBottom(below.top());
        paintGraphs(painter, main, shown.graphs);
    }
    paintSheets(painter, below, shown.below);
}

QImage FramePainter::render(std::size_t position, qreal scale)
{
    QImage image(m_size * scale, QImage::Format_RGB32);
    if (image.isNull()) {
        throw std::bad_alloc();
    }
    image.fill(m_theme->surface);
    QPainter painter(&image);
    painter.scale(scale, scale);
    paint(painter, position);
    return image;
}

FramePainter::Places FramePainter::places() const
{
    Places shown;
    for (const ViewId id : m_stage.walkthrough().views.ids()) {
        const View &view = m_stage.walkthrough().views[id];
        const bool fitsBeside = view.standsBeside() && m_sheets.at(id)->naturalWidth() * 0.7 <= sideWidth;
        std::vector<ViewId> &sheets = fitsBeside ? shown.beside : shown.below;
        if (m_stage.content(id).isShown) {
            (view.kind == ViewKind::Graph ? shown.graphs : sheets).push_back(id);
        }
    }
    return shown;
}

const FramePainter::Drawn &FramePainter::drawn(ViewId view)
{
    const auto [entry, isNew] = m_drawn.try_emplace(view);
    Drawn &known = entry->second;
    const std::shared_ptr<const Diagram> &redrawn = m_stage.content(view).redrawn;
    if (isNew || known.redrawn != redrawn) {
        known.redrawn = redrawn;
        known.figure = stagedFigure(m_stage.walkthrough().views[view], redrawn.get(), m_notation);
        known.bounds =
            known.figure.bounds() | (m_stage.walkthrough().views[view].isRedrawnFreely ? QRectF() : known.bounds);
    }
    return known;
}

void FramePainter::paintHeading(QPainter &painter, const QRectF &area) const
{
    constexpr qreal counterWidth = 200;
    painter.setPen(m_theme->ink);
    painter.setFont(proseFont(19, QFont::DemiBold));
    paintLine(painter, area.adjusted(0, 0, -counterWidth, -6), Qt::AlignLeft, m_stage.walkthrough().title);
    painter.setPen(m_theme->mutedInk);
    painter.setFont(proseFont(14));
    paintLine(painter, area.adjusted(0, 0, 0, -6), Qt::AlignRight,
              Tr::tr("Step %1 of %2").arg(m_stage.position() + 1).arg(m_stage.walkthrough().steps.size()));
    painter.fillRect(QRectF(area.bottomLeft(), QSizeF(area.width(), 1)), m_theme->border);
}

void FramePainter::paintSentence(QPainter &painter, const QRectF &area) const
{
    constexpr int flags = Qt::AlignVCenter | Qt::TextWordWrap | Qt::TextDontClip;
    const QRectF room = area.adjusted(14, 4, -14, -4);
    QString sentence = printable(m_stage.step().sentence);
    int size = 18;
    const auto overflows = [&] {
        const QRectF needed = QFontMetricsF(proseFont(size)).boundingRect(room, flags, sentence);
        return needed.height() > room.height() || needed.width() > room.width();
    };
    while (size > 10 && overflows()) {
        --size;
    }
    while (overflows()) {
        sentence = sentence.first(sentence.size() * 9 / 10) + u'…';
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(m_theme->window);
    painter.drawRoundedRect(area, 8, 8);
    painter.setPen(m_theme->ink);
    painter.setFont(proseFont(size));
    painter.drawText(room, flags, sentence);
}

qreal FramePainter::paintPseudocode(QPainter &painter, const QRectF &area) const
{
    const QStringList &lines = m_stage.walkthrough().pseudocode;
    painter.setFont(proseFont(13));
    qreal top = area.top();
    for (int index = 0; index < lines.size(); ++index) {
        const QString text = lines[index].trimmed();
        const qreal indent = 6 + (6 * static_cast<qreal>(lines[index].size() - text.size()));
        const QRectF room(area.left() + indent, top + 3, area.width() - indent, area.height());
        const qreal height = QFontMetricsF(proseFont(13)).boundingRect(room, Qt::TextWordWrap, text).height() + 6;
        const bool isCurrent = m_stage.step().line == index;
        if (isCurrent) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(m_theme->accent.soft);
            painter.drawRoundedRect(QRectF(area.left(), top, area.width(), height), 5, 5);
        }
        painter.setPen(isCurrent ? m_theme->accent.strong : m_theme->ink);
        painter.drawText(room, Qt::TextWordWrap | Qt::TextDontClip, text);
        top += height;
    }
    return lines.isEmpty() ? 0 : top - area.top() + sheetGap;
}

void FramePainter::paintTitle(QPainter &painter, const QRectF &area, const QString &title) const
{
    painter.setPen(m_theme->ink);
    painter.setFont(proseFont(13, QFont::DemiBold));
    paintLine(painter, {area.topLeft(), QSizeF(area.width(), sheetTitleHeight - 6)}, Qt::AlignLeft, title);
}

qreal FramePainter::heightOf(std::span<const ViewId> sheets, qreal width) const
{
    qreal height = 0;
    for (const ViewId view : sheets) {
        height += sheetTitleHeight + m_sheets.at(view)->heightFor(width) + sheetGap;
    }
    return height;
}

void FramePainter::paintSheets(QPainter &painter, QRectF area, std::span<const ViewId> sheets) const
{
    qreal shrinkable = 1;
    for (const ViewId view : sheets) {
        shrinkable += m_sheets.at(view)->shrinks() ? m_sheets.at(view)->heightFor(area.width()) : 0;
    }
    const qreal share = std::clamp(1 - ((heightOf(sheets, area.width()) - area.height()) / shrinkable), 0.0, 1.0);
    for (const ViewId view : sheets) {
        const Sheet &sheet = *m_sheets.at(view);
        const qreal height = sheet.heightFor(area.width()) * (sheet.shrinks() ? share : 1);
        paintTitle(painter, area, m_stage.walkthrough().views[view].title);
        sheet.paint(painter, {area.left(), area.top() + sheetTitleHeight, area.width(), height}, m_stage.content(view),
                    *m_theme);
        area.setTop(area.top() + sheetTitleHeight + height + sheetGap);
    }
}

void FramePainter::paintGraphs(QPainter &painter, const QRectF &area, std::span<const ViewId> graphs)
{
    constexpr qreal readableScale = 0.45;
    QList<QSizeF> sizes;
    for (const ViewId view : graphs) {
        sizes.append(drawn(view).bounds.size().expandedTo({1, 1}));
    }
    const QList<QRect> tiles = tilesFor(sizes, area.toRect());
    for (qsizetype index = 0; index < tiles.size(); ++index) {
        const ViewId id = graphs[static_cast<std::size_t>(index)];
        const View &view = m_stage.walkthrough().views[id];
        const ViewContent &content = m_stage.content(id);
        const Figure &figure = drawn(id).figure;
        const QRectF room = QRectF(tiles[index]).adjusted(8, sheetTitleHeight + 4, -8, -8);
        const auto scaleOf = [&](const QRectF &bounds) {
            return std::min(
                {1.25, room.width() / std::max(1.0, bounds.width()), room.height() / std::max(1.0, bounds.height())});
        };
        const bool followsGrowth = view.grows && scaleOf(drawn(id).bounds) < readableScale;
        const QRectF bounds = followsGrowth ? grownBounds(figure, content) : drawn(id).bounds;
        paintTitle(painter, tiles[index], view.title);
        painter.save();
        painter.translate(room.center());
        painter.scale(scaleOf(bounds), scaleOf(bounds));
        painter.translate(-bounds.center());
        paintFigure(painter, figure, *m_theme,
                    stagedLooks(Looks::marking(content.marks), view, content, figure, m_notation));
        painter.restore();
    }
}

} // namespace nerode
