#include "core/algorithms/construct/complement.h"
#include "core/algorithms/construct/complete.h"
#include "core/operations/drills.h"
#include "core/operations/entries.h"
#include "core/operations/prepare.h"
#include "core/operations/transform/narrate_powerset.h"
#include "core/operations/transform/narrate_remove_epsilon.h"
#include "core/operations/transform/narrate_reverse.h"
#include "core/operations/transform/narrate_simple.h"
#include "core/text/tr.h"

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

Result runDeterminize(Context &context)
{
    const NamedAutomaton input = context.input();
    std::vector<PowersetStep> steps;
    const Determinized result =
        determinized(input, trapOf(context.request()), context.budget(), context.recorder(steps));
    if (Script *script = context.script()) {
        script->setPseudocode(Tr::tr("The powerset construction"), powersetPseudocode());
        const GraphScript nfa(*script, input, Tr::tr("Input"));
        const GraphScript dfa(*script, result.automaton, Tr::tr("DFA"), GraphScript::Start::Empty);
        script->setResult(dfa.view());
        context.prefaceWithNotes();
        if (Practice *practice = context.practice()) {
            practice->start(subsetDrill(nfa, dfa, result.subsets->listed(), std::move(steps)));
        } else {
            narratePowerset(nfa, dfa, result.subsets->listed(), steps);
        }
    }
    return result.automaton;
}

Result runReverse(Context &context)
{
    const NamedAutomaton input = context.input();
    std::vector<ReverseStep> steps;
    NamedAutomaton result = reversed(input, context.budget(), context.recorder(steps));
    if (Script *script = context.script()) {
        script->setPseudocode(Tr::tr("Reversal"), reversePseudocode());
        const GraphScript before(*script, input, Tr::tr("Input"));
        const GraphScript after(*script, result, Tr::tr("Reversed"), GraphScript::Start::Empty);
        script->setResult(after.view());
        context.prefaceWithNotes();
        narrateReverse(before, after, steps);
    }
    return result;
}

Result runComplement(Context &context)
{
    const NamedAutomaton dfa = asCompleteDfa(context.input(), context.request().operands[0].name, context);
    NamedAutomaton result = dfa.kept(share(complement(*dfa.dfa(context.budget()))));
    if (context.script() != nullptr) {
        const auto [before, after] = besideItsResult(dfa, result, context);
        after.mirror(before);
        narrateComplement(before, after);
    }
    return result;
}

Result runRemoveEpsilon(Context &context)
{
    const NamedAutomaton input = context.input();
    std::vector<EpsilonRemovalStep> steps;
    NamedAutomaton result = input.kept(share(removeEpsilon(*input.nfa(), context.budget(), context.recorder(steps))));
    if (Script *script = context.script()) {
        context.prefaceWithNotes();
        if (Practice *practice = context.practice()) {
            practice->start(closureDrill(*script, input, result, std::move(steps)));
        } else {
            narrateEpsilonRemoval(*script, input, result, steps);
        }
    }
    return result;
}

Result runComplete(Context &context)
{
    const NamedAutomaton input = context.input();
    NamedAutomaton result = input.kept(share(complete(*input.nfa(), context.budget())));
    if (context.script() != nullptr) {
        const auto [before, after] = besideItsResult(input, result, context);
        narrateCompletion(before, after);
    }
    return result;
}

Result runTrim(Context &context)
{
    const NamedAutomaton input = context.input();
    const SubAutomaton useful = trim(*input.nfa(), context.budget());
    NamedAutomaton result = restricted(input, useful);
    if (context.script() != nullptr) {
        const auto [before, after] = besideItsResult(input, result, context);
        narrateTrimming(before, after, useful.oldStates);
    }
    if (result.stateCount() == 0) {
        context.note(Tr::tr("No word is accepted, so no state is of use."));
    }
    return result;
}

} // namespace

Operation determinizeEntry()
{
    return {.id = u"determinize"_s,
            .title = Tr::tr("Determinize"),
            .summary = Tr::tr("Build the DFA of the reachable sets of states, by the powerset or subset construction"),
            .category = Category::Transform,
            .run = runDeterminize,
            .hasWalkthrough = true,
            .hasPractice = true,
            .options = {partialOption()}};
}

Operation reverseEntry()
{
    return {.id = u"reverse"_s,
            .title = Tr::tr("Reverse"),
            .summary = Tr::tr("Accept each word backwards"),
            .category = Category::Transform,
            .run = runReverse,
            .hasWalkthrough = true};
}

Operation complementEntry()
{
    return {.id = u"complement"_s,
            .title = Tr::tr("Complement"),
            .summary = Tr::tr("Accept exactly the words that were rejected"),
            .category = Category::Transform,
            .run = runComplement,
            .hasWalkthrough = true};
}

Operation removeEpsilonEntry()
{
    return {.id = u"remove-epsilon"_s,
            .title = Tr::tr("Remove ε-moves"),
            .summary = Tr::tr("Accept the same words without ε-moves"),
            .category = Category::Transform,
            .run = runRemoveEpsilon,
            .hasWalkthrough = true,
            .hasPractice = true};
}

Operation completeEntry()
{
    return {.id = u"complete"_s,
            .title = Tr::tr("Complete"),
            .summary = Tr::tr("Send each missing transition to a trap state"),
            .category = Category::Transform,
            .run = runComplete,
            .hasWalkthrough = true};
}

Operation trimEntry()
{
    return {.id = u"trim"_s,
            .title = Tr::tr("Trim"),
            .summary = Tr::tr("Remove the unreachable and the dead states"),
            .category = Category::Transform,
            .run = runTrim,
            .hasWalkthrough = true};
}

} // namespace nerode
