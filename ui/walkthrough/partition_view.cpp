#include "core/steps/script.h"
#include "core/text/tr.h"
#include "ui/walkthrough/stage_view.h"
#include "ui/widgets/figure/motion.h"

#include <QPainter>
#include <QScrollArea>
#include <QScrollBar>

#include <algorithm>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

constexpr int gap = 8;

/// The blocks in a row. When a step has split some, a second row shows what each has become.
class PartitionStrip : public QWidget
{
public:
    PartitionStrip(const View &view, const Preferences &preferences)
        : m_view(&view)
        , m_preferences(&preferences)
        , m_drop(preferences, [this](qreal progress) {
            m_progress = progress;
            update();
        })
    {}

    /// Returns the x of the first block that has split, if any.
    std::optional<int> display(const ViewContent &content)
    {
        std::map<Block, std::map<Block, std::vector<StateId>>> families;
        for (const auto &[state, block] : content.blocks) {
            const auto moved = content.marks.previousBlocks.find(state);
            families[moved != content.marks.previousBlocks.end() ? moved->second : block][block].push_back(state);
        }
        m_hasSplit = !content.marks.previousBlocks.empty();
        m_families.clear();
        std::optional<int> firstSplit;
        int x = m_preferences->scaled(60);
        for (const auto &[block, parts] : families) {
            if (parts.size() > 1 && !firstSplit) {
                firstSplit = x;
            }
            m_families.push_back(layOut(block, parts, x));
            x = m_families.back().whole.right + gap;
        }
        setMinimumSize(x, (2 * rowHeight()) + m_preferences->scaled(20));
        m_drop.play();
        return firstSplit;
    }

protected:
    void paintEvent(QPaintEvent * /*event*/) override
    {
        const Theme &theme = m_preferences->theme();
        const qreal lowerTop = minimumHeight() - rowHeight();
        const qreal droppedTop = lowerTop * m_progress;
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(theme.mutedInk);
        painter.drawText(QRectF(0, 0, width(), rowHeight()), Qt::AlignVCenter,
                         m_hasSplit ? Tr::tr("before") : Tr::tr("blocks"));
        if (m_hasSplit) {
            painter.drawText(QRectF(0, lowerTop, width(), rowHeight()), Qt::AlignVCenter, Tr::tr("after"));
        }
        for (const Family &family : m_families) {
            if (m_hasSplit) {
                for (const Box &part : family.parts) {
                    painter.setPen(family.parts.size() > 1 ? theme.mutedInk : theme.border);
                    painter.drawLine(QPointF(family.whole.middle(), rowHeight()),
                                     QPointF(part.middle(), std::max<qreal>(droppedTop, rowHeight())));
                    paintBox(painter, part, droppedTop, family.parts.size() > 1);
                }
            }
            paintBox(painter, family.whole, 0, false);
        }
    }

private:
    struct Box
    {
        Block block;
        QString text;
        int left;
        int right;

        qreal middle() const { return (left + right) / 2.0; }
    };

    struct Family
    {
        Box whole;
        std::vector<Box> parts;
    };

    int rowHeight() const { return m_preferences->scaled(32); }
    QFont boxFont() const { return mathFont(m_preferences->scaled(17)); }

    Box boxOf(Block block, const std::vector<StateId> &states, int left) const
    {
        constexpr std::size_t maxNamed = 16;
        const Notation notation = m_preferences->notation();
        QString text = nameOfBlock(block, m_view->blockNaming) + u':';
        for (std::size_t index = 0; index < std::min(states.size(), maxNamed + 1); ++index) {
            text += u"   "_s + (index < maxNamed ? notation.name(m_view->diagram->state(states[index]).name) : u"…"_s);
        }
        return {block, text, left, left + QFontMetrics(boxFont()).horizontalAdvance(text) + 36};
    }

    Family layOut(Block block, const std::map<Block, std::vector<StateId>> &parts, int left) const
    {
        std::vector<Box> boxes;
        std::vector<StateId> all;
        for (const auto &[part, states] : parts) {
            boxes.push_back(boxOf(part, states, boxes.empty() ? left : boxes.back().right + gap));
            all.insert(all.end(), states.begin(), states.end());
        }
        std::ranges::sort(all);
        Box whole = boxOf(block, all, left);
        whole.right = std::max(whole.right, boxes.back().right);
        return {whole, boxes};
    }

    void paintBox(QPainter &painter, const Box &box, qreal top, bool isNew) const
    {
        const Tint tint = m_preferences->theme().tintOf(box.block);
        const QRectF frame = QRectF(box.left, top, box.right - box.left, rowHeight()).adjusted(1, 1, -1, -1);
        painter.setPen(QPen(tint.strong, isNew ? 2 : 1));
        painter.setBrush(tint.soft);
        painter.drawRoundedRect(frame, 7, 7);
        painter.setPen(m_preferences->theme().ink);
        painter.setFont(boxFont());
        painter.drawText(frame, Qt::AlignCenter, box.text);
    }

    const View *m_view;
    const Preferences *m_preferences;
    std::vector<Family> m_families;
    bool m_hasSplit = false;
    qreal m_progress = 1;
    Motion m_drop;
};

class PartitionView : public StageView
{
public:
    PartitionView(const View &view, const Preferences &preferences)
        : StageView(view)
        , m_strip(new PartitionStrip(view, preferences))
        , m_scroller(new QScrollArea)
    {
        m_scroller->setWidget(m_strip);
        m_scroller->setWidgetResizable(true);
        m_scroller->setFocusPolicy(Qt::NoFocus);
        m_scroller->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        m_strip->setAutoFillBackground(false);
        setBody(m_scroller);
    }

    void display(const ViewContent &content) override
    {
        const std::optional<int> split = m_strip->display(content);
        m_scroller->setFixedHeight(m_strip->minimumHeight() + m_scroller->horizontalScrollBar()->sizeHint().height());
        if (split) {
            m_scroller->ensureVisible(*split + 100, 0, 200, 0);
        }
    }

private:
    PartitionStrip *m_strip;
    QScrollArea *m_scroller;
};

} // namespace

StageView *createPartitionView(const View &view, const Preferences &preferences)
{
    return new PartitionView(view, preferences);
}

} // namespace nerode
