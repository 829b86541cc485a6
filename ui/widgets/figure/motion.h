#pragma once

#include "ui/widgets/preferences.h"

#include <QVariantAnimation>

#include <functional>

namespace nerode {

/// An animation from 0 to 1 that always arrives, and at once if the user has turned motion off.
class Motion
{
public:
    Motion(const Preferences &preferences, std::function<void(qreal progress)> showFrame);

    void play();
    /// Jumps to the end, if it is playing.
    void finish();
    bool isPlaying() const { return m_animation.state() == QAbstractAnimation::Running; }

private:
    const Preferences *m_preferences;
    std::function<void(qreal)> m_showFrame;
    QVariantAnimation m_animation;
};

} // namespace nerode
