#include "ui/widgets/shrinking_tool_bar.h"

#include <QLayout>
#include <QToolButton>

namespace nerode {

void ShrinkingToolBar::resizeEvent(QResizeEvent *event)
{
    QList<QToolButton *> buttons = findChildren<QToolButton *>(Qt::FindDirectChildrenOnly);
    buttons.removeIf(
        [](const QToolButton *button) { return button->defaultAction() != nullptr || button->text().isEmpty(); });
    for (QToolButton *button : std::as_const(buttons)) {
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    }
    for (QToolButton *button : std::as_const(buttons)) {
        layout()->invalidate();
        if (layout()->sizeHint().width() > width()) {
            button->setToolButtonStyle(Qt::ToolButtonIconOnly);
        }
    }
    QToolBar::resizeEvent(event);
}

} // namespace nerode
