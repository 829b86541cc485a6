#include "ui/walkthrough/stage_view.h"

#include "ui/widgets/controls.h"

#include <QVBoxLayout>

namespace nerode {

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
