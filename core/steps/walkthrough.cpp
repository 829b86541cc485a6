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
    Edits edits;
    for (const auto &[key, edge] : to.edges()) {
        const Edge *same = from.findEdge(key);
        const Edge *turned = from.findEdge(key.opposite());
        // An edge that has lost or gained its opposite needs another curve.
        const bool hasOpposite = to.findEdge(key.opposite()) != nullptr;
        if (!edge.shape.bend && (same != nullptr || turned != nullptr)
            && hasOpposite == (same != nullptr && turned != nullptr)) {
            Edge bent = edge;
            bent.shape.bend = (same != nullptr ? same->shape : turned->shape.turnedRound()).bend;
            edits.emplace_back(EdgeEdit{key, std::move(bent)});
        }
    }
    to.applyAll(std::move(edits));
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
