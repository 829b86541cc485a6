#include "core/steps/walkthrough.h"

#include "core/layout/arrange.h"

namespace nerode {

void copyPositions(const Diagram &from, Diagram &to)
{
    for (const StateId id : to.stateIds()) {
        DiagramState state = to.state(id);
        state.position = from.state(id).position;
        to.apply(StateEdit{id, std::move(state)});
    }
}

QStringList layOutGraphs(Walkthrough &walkthrough, Budget &budget)
{
    QStringList notices;
    for (const ViewId id : walkthrough.views.ids()) {
        View &view = walkthrough.views[id];
        if (view.kind != ViewKind::Graph || !isDrawable(*view.diagram)) {
            continue;
        }
        Diagram diagram = *view.diagram;
        if (view.placedLike) {
            copyPositions(*walkthrough.views[*view.placedLike].diagram, diagram);
        }
        notices += completePositions(diagram, budget);
        view.diagram = std::make_shared<Diagram>(std::move(diagram));
    }
    for (Step &step : walkthrough.steps) {
        for (Change &change : step.changes) {
            auto *redraw =
                walkthrough.views[change.view].isRedrawnFreely ? std::get_if<change::Redraw>(&change.what) : nullptr;
            if (redraw != nullptr && isDrawable(*redraw->diagram) && !redraw->diagram->hasAllPositions()) {
                auto placed = std::make_shared<Diagram>(*redraw->diagram);
                notices += completePositions(*placed, budget);
                redraw->diagram = placed;
            }
        }
    }
    notices.removeDuplicates();
    return notices;
}

} // namespace nerode
