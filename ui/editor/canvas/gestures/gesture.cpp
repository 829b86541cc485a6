#include "ui/editor/canvas/gestures/gesture.h"

namespace nerode {

std::unique_ptr<Gesture> gestureFrom(Canvas &canvas, const Hit &hit, const Pointer &press)
{
    switch (hit.kind) {
    case Hit::Kind::StateBody:
    case Hit::Kind::Note:
        return moveGesture(canvas, hit, press);
    case Hit::Kind::StateRim:
        return connectGesture(canvas, hit.state);
    case Hit::Kind::EdgeLine:
        return bendGesture(canvas, hit.edge, press);
    case Hit::Kind::EdgeLabel:
        return labelGesture(canvas, hit.edge, press);
    case Hit::Kind::EdgeSource:
    case Hit::Kind::EdgeTarget:
        return retargetGesture(canvas, hit);
    case Hit::Kind::Nothing:
        break;
    }
    return rubberBandGesture(canvas, press);
}

} // namespace nerode
