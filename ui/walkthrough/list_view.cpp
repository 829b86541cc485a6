#include "core/text/tr.h"
#include "ui/walkthrough/stage_view.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/flow_layout.h"

#include <QMouseEvent>

namespace nerode {
namespace {

/// A queue or the like, as chips. The new ones stand out, or else those that are marked as the cells of one row.
class ListView : public StageView
{
public:
    explicit ListView(const View &view)
        : StageView(view)
        , m_chips(new FlowLayout)
    {
        auto *body = new QWidget;
        body->setLayout(m_chips);
        setBody(body);
    }

    void display(const ViewContent &content) override
    {
        constexpr std::size_t maxShown = 24;
        const std::size_t count = content.items.size();
        clearLayout(*m_chips);
        for (std::size_t index = 0; index < std::min(count, maxShown); ++index) {
            const bool standsOut = content.marks.cells.empty()
                ? index + content.marks.newItemCount >= count
                : content.marks.cells.contains({0, static_cast<int>(index)});
            add(plainLabel(content.items[index], standsOut ? "accentWord" : "word"));
        }
        if (count > maxShown) {
            add(plainLabel(Tr::tr("%n more", nullptr, plural(count - maxShown)), "blankWord"));
        }
        if (count == 0) {
            add(plainLabel(Tr::tr("empty"), "blankWord"));
        }
    }

protected:
    void mousePressEvent(QMouseEvent *event) override
    {
        const int index = m_chips->indexOf(childAt(event->position().toPoint()));
        if (index >= 0 && event->button() == Qt::LeftButton) {
            Q_EMIT cellClicked({0, index});
        }
    }

private:
    void add(QLabel *chip)
    {
        m_chips->addWidget(chip);
        chip->show();
    }

    FlowLayout *m_chips;
};

} // namespace

StageView *createListView(const View &view)
{
    return new ListView(view);
}

} // namespace nerode
