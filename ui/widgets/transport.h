// First, back, play, next and last, over a number of steps.
#pragma once

#include <QTimer>
#include <QWidget>

class QToolButton;

namespace nerode {

class Transport : public QWidget
{
    Q_OBJECT

public:
    explicit Transport(QWidget *parent = nullptr);

    int position() const { return m_position; }
    int lastPosition() const { return m_lastPosition; }
    /// Emits nothing.
    void setSteps(int position, int lastPosition);
    /// Stops playing, and goes to the nearest step there is.
    void jumpTo(int position);
    /// From the end, it starts again.
    void togglePlaying();
    void setPlaying(bool isPlaying);
    void setStepDuration(int milliseconds) { m_timer.setInterval(milliseconds); }

Q_SIGNALS:
    void moved(int position);

private:
    void moveTo(int position);

    QToolButton *m_first;
    QToolButton *m_back;
    QToolButton *m_play;
    QToolButton *m_next;
    QToolButton *m_last;
    QTimer m_timer;
    int m_position = 0;
    int m_lastPosition = 0;
};

} // namespace nerode
