#include "core/operations/transform/narrate_reverse.h"

#include "core/text/tr.h"

namespace nerode {
namespace {

namespace reverse_line {
constexpr int swapRoles = 0;
constexpr int turn = 2;
constexpr int done = 3;
} // namespace reverse_line

void swapRoles(const GraphScript &input, const GraphScript &result)
{
    for (const State state : result.nfa().states()) {
        result.add(state);
    }
    for (const GraphScript *graph : {&input, &result}) {
        graph->mark(result.nfa().initials(), Emphasis::Primary);
        graph->mark(input.nfa().initials(), Emphasis::Secondary);
    }
    input.script().say(Tr::tr("A word read backwards starts where it ended: the final states, %1, become initial, and "
                              "the initial states, %2, become final.")
                           .arg(input.set(result.nfa().initials()), input.set(input.nfa().initials())),
                       reverse_line::swapRoles);
}

void turnRound(const GraphScript &input, const GraphScript &result, const ReverseStep &step)
{
    QStringList turned;
    for (const Transition &transition : step.turned) {
        input.mark({transition.target, transition.symbol, transition.source});
        result.add(transition);
        result.mark(transition);
        turned.append(Tr::tr("from %1 on %2").arg(result.name(transition.source), result.symbol(transition.symbol)));
    }
    input.mark(step.source, Emphasis::Primary);
    result.mark(step.source, Emphasis::Primary);
    input.script().say(Tr::tr("Reverse the transitions out of %1. Now it is entered %2.")
                           .arg(input.name(step.source), listText(turned)),
                       reverse_line::turn);
}

} // namespace

QStringList reversePseudocode()
{
    return {
        Tr::tr("swap the initial and the final states"),
        Tr::tr("for each transition p → q on c:"),
        Tr::tr("  add q → p on c"),
        Tr::tr("the result reads words backwards"),
    };
}

void narrateReverse(const GraphScript &input, const GraphScript &result, std::span<const ReverseStep> steps)
{
    result.mirror(input);
    swapRoles(input, result);
    for (const ReverseStep &step : steps) {
        turnRound(input, result, step);
    }
    input.script().say(
        Tr::tr("Every path now runs backwards, so the result accepts the mirror image of each accepted word."),
        reverse_line::done);
}

} // namespace nerode
