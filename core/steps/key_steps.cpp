#include "core/steps/key_steps.h"

#include "core/base/overloaded.h"

#include <set>

namespace nerode {
namespace {

/// `stateCounts` are those of the graphs that have been redrawn.
bool changesStructure(const Step &step, std::map<ViewId, std::size_t> &stateCounts)
{
    using namespace change;
    bool isStructural = false;
    for (const Change &each : step.changes) {
        const auto redraws = [&](const Redraw &redraw) {
            const std::size_t count = redraw.diagram->stateCount();
            return std::exchange(stateCounts.try_emplace(each.view, count).first->second, count) != count;
        };
        const auto others = []<class Kind>(const Kind &) {
            return std::is_same_v<Kind, Show> || std::is_same_v<Kind, AddState> || std::is_same_v<Kind, SetFinal>
                || std::is_same_v<Kind, SetBlock> || std::is_same_v<Kind, ClearCells>;
        };
        isStructural = std::visit(Overloaded{redraws, others}, each.what) || isStructural;
    }
    return isStructural;
}

std::set<StateId> statesMarkedBy(const Step &step)
{
    std::set<StateId> states;
    for (const Change &each : step.changes) {
        if (const auto *mark = std::get_if<change::MarkState>(&each.what)) {
            states.insert(mark->state);
        }
    }
    return states;
}

} // namespace

std::vector<std::size_t> chosenSteps(const Walkthrough &walkthrough, StepChoice choice)
{
    const std::vector<Step> &steps = walkthrough.steps;
    std::vector<std::size_t> chosen;
    std::map<ViewId, std::size_t> stateCounts;
    for (std::size_t index = 0; index < steps.size(); ++index) {
        const bool isKey = changesStructure(steps[index], stateCounts) || index == 0 || index + 1 == steps.size()
            || (!steps[index].line && statesMarkedBy(steps[index]) != statesMarkedBy(steps[index - 1]));
        if (isKey || choice == StepChoice::All) {
            chosen.push_back(index);
        }
    }
    return chosen;
}

} // namespace nerode
