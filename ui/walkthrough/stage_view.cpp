#include "ui/walkthrough/stage_view.h"

#include "ui/walkthrough/tape_view.h"
#include "ui/widgets/controls.h"

#include <QVBoxLayout>

namespace nerode {

namespace {

class TapeStageView : public StageView
{
public:
    TapeStageView(const View &view, const Preferences &preferences)
        : StageView(view)
        , m_tape(new TapeView(preferences))
    {
        setBody(m_tape);
    }

    void display(const ViewContent &content) override { m_tape->display(&view(), content); }

private:
    TapeView *m_tape;
};

} // namespace

StageView *createTapeView(const View &view, const Preferences &preferences)
{
    return new TapeStageView(view, preferences);
}

StageView::StageView(const View &view, QWidget *parent)
    : QWidget(parent)
    , m_view(&view)
{
    setAccessibleName(view.title);
    if (view.kind != ViewKind::Graph) {
        setAttribute(Qt::WA_StyledBackground);
        setRole(*this, "divided");
    }
    QLabel *title = plainLabel(view.title, "heading");
    title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(16, 10, 16, 6);
    layout->addWidget(title);
}

void StageView::setBody(QWidget *body)
{
    layout()->addWidget(body);
}

} // namespace nerode
