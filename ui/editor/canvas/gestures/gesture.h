// One drag, from its first move to its release. Until then it only previews its edits on the canvas, so it is one
// undo step, and destroying it cancels it.
#pragma once

#include "ui/widgets/figure/hit.h"

#include <memory>

class QPainter;

namespace nerode {

class Canvas;

struct Pointer
{
    /// In the diagram's coordinates.
    QPointF position;
    Qt::KeyboardModifiers modifiers;
};

class Gesture
{
public:
    Gesture() = default;
    virtual ~Gesture() = default;
    Q_DISABLE_COPY_MOVE(Gesture)

    virtual void move(const Pointer &pointer) = 0;
    /// Where the last move left it.
    virtual void finish() = 0;
    virtual void cancel() {}
    /// Over the figure.
    virtual void paint(QPainter & /*painter*/) const {}
    virtual QString hint() const = 0;
};

// Each is defined in a file of its own.
std::unique_ptr<Gesture> moveGesture(Canvas &canvas, const Hit &hit, const Pointer &press);
std::unique_ptr<Gesture> connectGesture(Canvas &canvas, StateId source);
std::unique_ptr<Gesture> bendGesture(Canvas &canvas, EdgeKey edge, const Pointer &press);
std::unique_ptr<Gesture> labelGesture(Canvas &canvas, EdgeKey edge, const Pointer &press);
std::unique_ptr<Gesture> retargetGesture(Canvas &canvas, const Hit &end);
std::unique_ptr<Gesture> rubberBandGesture(Canvas &canvas, const Pointer &press);

/// The gesture that a drag from `hit` is.
std::unique_ptr<Gesture> gestureFrom(Canvas &canvas, const Hit &hit, const Pointer &press);

} // namespace nerode
