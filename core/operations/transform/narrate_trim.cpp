#include "core/operations/transform/narrate_trim.h"

#include "core/algorithms/graph/reachability.h"
#include "core/text/tr.h"

namespace nerode {

namespace {

std::vector<State> statesNotIn(const StateFlags &flags)
{
    std::vector<State> states;
    std::ranges::copy_if(flags.ids(), std::back_inserter(states), [&](State state) { return !flags[state]; });
    return states;
}

} // namespace

void narrateTrimming(const GraphScript &input, const GraphScript &result, const IdVector<State, State> &oldStates)
{
    Script &script = input.script();
    script.setPseudocode(Tr::tr("Trimming"),
                         {Tr::tr("search forwards from the initial states"),
                          Tr::tr("search backwards from the final states"),
                          Tr::tr("keep the states that both searches find")});
    const StateFlags isReached = reachableStates(input.nfa(), script.budget());
    const std::vector<State> unreachable = statesNotIn(isReached);
    input.mark(statesIn(isReached), Emphasis::Primary);
    script.say({Tr::tr("Follow the transitions from the initial states."),
                unreachable.empty() ? Tr::tr("They lead to every state.")
                                    : Tr::tr("No word leads to %1.").arg(input.list(unreachable))},
               0);

    const StateFlags isLive = liveStates(input.nfa(), script.budget());
    const std::vector<State> dead = statesNotIn(isLive);
    input.mark(statesIn(isLive), Emphasis::Primary);
    script.say({Tr::tr("Follow the transitions backwards from the final states."),
                dead.empty() ? Tr::tr("Every state has a way to one.")
                             : Tr::tr("No word is accepted from %1.").arg(input.list(dead))},
               1);

    result.addCopyOf(result.nfa());
    for (const State state : oldStates.ids()) {
        result.setOrigins(state, input, std::array{oldStates[state]});
        input.mark(oldStates[state], Emphasis::Primary);
    }
    script.say(unreachable.empty() && dead.empty()
                   ? Tr::tr("Both searches found every state, so there is none to remove.")
                   : Tr::tr("An accepting run passes only through states that both searches found. Keeping just "
                            "those leaves the language as it is."),
               2);
}

} // namespace nerode
