#include "ui/widgets/pages/page.h"

namespace nerode {

Page::Page(QWidget *parent)
    : QWidget(parent)
{
    connect(&m_job, &Job::failed, this,
            [this](const Failure &failure) { banner().say(failure.message, Banner::Tone::Bad); });
}

} // namespace nerode
