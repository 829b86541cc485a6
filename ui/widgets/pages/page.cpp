#include "ui/widgets/pages/page.h"

#include <QDialog>

namespace nerode {

Page::Page(QWidget *parent)
    : QWidget(parent)
{
    connect(&m_job, &Job::failed, this,
            [this](const Failure &failure) { banner().say(failure.message, Banner::Tone::Bad); });
}

bool Page::isBusy() const
{
    return m_job.isRunning() || std::ranges::any_of(findChildren<QDialog *>(), &QDialog::isVisible);
}

} // namespace nerode
