#include "ui/widgets/figure/motion.h"

namespace nerode {

Motion::Motion(const Preferences &preferences, std::function<void(qreal)> showFrame)
    : m_preferences(&preferences)
    , m_showFrame(std::move(showFrame))
{
    m_animation.setStartValue(0.0);
    m_animation.setEndValue(1.0);
    m_animation.setEasingCurve(QEasingCurve::InOutCubic);
    QObject::connect(&m_animation, &QVariantAnimation::valueChanged, &m_animation, [this](const QVariant &value) {
        if (isPlaying()) {
            m_showFrame(value.toReal());
        }
    });
}

void Motion::play()
{
    m_animation.stop();
    const int duration = m_preferences->animationMilliseconds();
    m_showFrame(duration > 0 ? 0 : 1);
    if (duration > 0) {
        m_animation.setDuration(duration);
        m_animation.start();
    }
}

void Motion::finish()
{
    if (isPlaying()) {
        m_animation.stop();
        m_showFrame(1);
    }
}

} // namespace nerode
