#pragma once

#include <QResizeEvent>
#include <QToolBar>

namespace nerode {

/// When its buttons do not fit, as in some languages, those with a text give it up one by one, from the left.
class ShrinkingToolBar : public QToolBar
{
public:
    using QToolBar::QToolBar;

protected:
    void resizeEvent(QResizeEvent *event) override;
};

} // namespace nerode
