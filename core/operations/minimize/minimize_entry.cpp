#include "core/algorithms/graph/reachability.h"
#include "core/algorithms/minimize/hopcroft.h"
#include "core/algorithms/minimize/minimal_dfa.h"
#include "core/algorithms/minimize/moore.h"
#include "core/algorithms/minimize/table_filling.h"
#include "core/operations/drills.h"
#include "core/operations/entries.h"
#include "core/operations/minimize/narrate_hopcroft.h"
#include "core/operations/minimize/narrate_moore.h"
#include "core/operations/minimize/narrate_table_filling.h"
#include "core/operations/prepare.h"
#include "core/operations/transform/narrate_powerset.h"
#include "core/operations/transform/narrate_reverse.h"
#include "core/steps/partition_script.h"
#include "core/text/tr.h"

#include <algorithm>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

/// Returns nothing if all are reachable.
std::optional<StateFlags> noteUnreachable(const Nfa &nfa, Context &context)
{
    StateFlags isReachable = reachableStates(nfa, context.budget());
    const auto count = static_cast<std::size_t>(std::count(isReachable.begin(), isReachable.end(), false));
    if (count == 0) {
        return std::nullopt;
    }
    context.note(Tr::tr("Removed %n unreachable state(s).", nullptr, plural(count)));
    return isReachable;
}

NamedAutomaton withoutUnreachable(const NamedAutomaton &input, Context &context)
{
    const std::shared_ptr<const Nfa> nfa = input.nfa();
    const std::optional<StateFlags> isReachable = noteUnreachable(*nfa, context);
    return isReachable ? restricted(input, keepOnly(*nfa, *isReachable)) : input;
}

/// A block is named after its states. A trap does not count among them, and sets of sets are not readable.
std::string blockName(const NamedAutomaton &dfa, std::span<const State> block)
{
    std::vector<State> named(block.begin(), block.end());
    std::erase_if(named, [&](State state) { return dfa.name(state) == dfa.nameOfSet({}); });
    if (named.empty()) {
        return dfa.nameOfSet({});
    }
    const std::string first = dfa.name(named.front());
    return named.size() == 1 || first.starts_with('{') ? first : dfa.nameOfSet(named);
}

NamedAutomaton merged(const NamedAutomaton &dfa, AnyAutomaton result, const std::shared_ptr<const Rows<State>> &members,
                      bool namesBlocks)
{
    const Namer namer = [dfa, members](State state) { return blockName(dfa, (*members)[indexOf(state)]); };
    return dfa.derived(std::move(result), originsIn(members), namesBlocks ? namer : nullptr);
}

/// `dfa` is minimal, so it has at most one trap. If that is initial, it stays.
BlockAutomaton withoutTrap(const BlockAutomaton &minimal)
{
    const Dfa &dfa = minimal.dfa;
    const auto isTrap = [&](State state) {
        const auto loops = [&](Symbol symbol) { return dfa.next(state, symbol) == state; };
        return state != dfa.initial() && !dfa.isFinal(state) && std::ranges::all_of(dfa.alphabet().symbols(), loops);
    };
    StateFlags isKept;
    Rows<State> members;
    for (const State state : dfa.states()) {
        isKept.append(!isTrap(state));
        if (isKept[state]) {
            members.append(minimal.members[indexOf(state)]);
        }
    }
    return {Dfa::fromDeterministic(keepOnly(dfa.toNfa(), isKept).nfa), std::move(members)};
}

bool isLarge(const NamedAutomaton &input)
{
    return input.stateCount() > mostNamedStates;
}

Result minimizeFast(Context &context)
{
    const NamedAutomaton input = context.input();
    const bool isDfa = input.isDeterministic();
    const Trap trap = trapOf(context.request());
    const NamedAutomaton dfa = isDfa ? input : asDfa(input, trap, context.operandName(0), context);
    const std::shared_ptr<const Nfa> nfa = dfa.nfa();
    const std::optional<StateFlags> isReachable = isDfa ? noteUnreachable(*nfa, context) : std::nullopt;
    const auto counts = [&](State state) { return !isReachable || (*isReachable)[state]; };
    const auto hasGap = [&](State state) { return counts(state) && !nfa->isCompleteAt(state); };
    if (trap == Trap::Keep && !nfa->isComplete() && std::ranges::any_of(nfa->states(), hasGap)) {
        noteCompletion(context.operandName(0), context);
    }
    Minimized minimal = minimize(*nfa, trap, context.budget());
    if (isLarge(dfa)) {
        return unrelatedTo(input, std::move(minimal.automaton));
    }
    const auto members = share(Rows<State>::grouped(minimal.automaton.stateCount(), [&](const auto &add) {
        for (const State state : nfa->states()) {
            if (counts(state) && minimal.imageOf(state) != noState) {
                add(indexOf(minimal.imageOf(state)), state);
            }
        }
    }));
    return merged(dfa, share(std::move(minimal.automaton)), members, isDfa);
}

/// Shows the DFA to work on: beside the input for one step, if it had to be prepared.
GraphScript introduce(const NamedAutomaton &input, const NamedAutomaton &dfa, Context &context)
{
    Script &script = *context.script();
    if (context.notes().isEmpty()) {
        return {script, dfa, Tr::tr("Input")};
    }
    const GraphScript original(script, input, Tr::tr("Input"));
    GraphScript prepared(script, dfa, Tr::tr("Complete DFA"));
    script.say(QStringList{Tr::tr("The algorithm needs a complete DFA.")} + context.notes());
    original.hide();
    return prepared;
}

template <class AlgorithmStep>
struct Minimizer
{
    using Steps = std::span<const AlgorithmStep>;

    Partition (*findBlocks)(const Dfa &, Budget &, const Observer<AlgorithmStep> &);
    void (*narrate)(const MergeNarrator &, const Partition &, Steps);
    std::unique_ptr<Drill> (*drill)(const MergeNarrator &, const Partition &, Steps);
};

template <class AlgorithmStep>
Result minimizeByBlocks(Context &context, const Minimizer<AlgorithmStep> &minimizer)
{
    const NamedAutomaton input = context.input();
    const bool isDfa = input.isDeterministic();
    const NamedAutomaton prepared =
        asCompleteDfa(isDfa ? withoutUnreachable(input, context) : input, context.request().operands[0].name, context);
    const std::shared_ptr<const Dfa> dfa = prepared.dfa(context.budget());

    std::vector<AlgorithmStep> steps;
    const Partition blocks = minimizer.findBlocks(*dfa, context.budget(), context.recorder(steps));
    BlockAutomaton minimal = mergeBlocks(*dfa, blocks, context.budget());
    if (trapOf(context.request()) == Trap::LeaveOut) {
        minimal = withoutTrap(minimal);
    }

    const std::shared_ptr<const Rows<State>> members = share(std::move(minimal.members));
    NamedAutomaton result = merged(prepared, share(std::move(minimal.dfa)), members, isDfa && !isLarge(input));
    if (context.script() != nullptr) {
        const MergeNarrator merge(introduce(input, prepared, context), result, members);
        if (Practice *practice = context.practice()) {
            practice->start(minimizer.drill(merge, blocks, steps));
        } else {
            minimizer.narrate(merge, blocks, steps);
        }
    }
    return result;
}

/// One half of Brzozowski's algorithm: a DFA for the reversed language.
struct Pass
{
    Pass(const NamedAutomaton &input, const std::string &namePrefix, Trap trap, Context &context)
        : nfa(reversed(input, context.budget(), context.recorder(reverseSteps)))
        , dfa(determinized(nfa, trap, context.budget(), context.recorder(powersetSteps)))
    {
        // Otherwise the second pass would have sets of sets for names.
        dfa.automaton = dfa.automaton.numbered(namePrefix);
    }

    std::vector<ReverseStep> reverseSteps;
    std::vector<PowersetStep> powersetSteps;
    NamedAutomaton nfa;
    Determinized dfa;
};

/// Returns the DFA's graph, with all else hidden from the next step on.
GraphScript narratePass(const GraphScript &input, const Pass &pass, int firstLine, const QString &nfaTitle,
                        const QString &dfaTitle)
{
    Script &script = input.script();
    script.holdLine(firstLine);
    const GraphScript nfa(script, pass.nfa, nfaTitle, GraphScript::Start::Empty);
    narrateReverse(input, nfa, pass.reverseSteps);
    input.hide();

    script.holdLine(firstLine + 1);
    GraphScript dfa(script, pass.dfa.automaton, dfaTitle, GraphScript::Start::Empty);
    const ViewId table = narratePowerset(nfa, dfa, pass.dfa.subsets->listed(), pass.powersetSteps);
    script.change(table, change::Show{false});
    nfa.hide();
    script.holdLine(std::nullopt);
    return dfa;
}

/// Determinizing the reverse of a DFA whose states are all reachable gives a minimal DFA. So doing it twice minimizes
/// any automaton, though the DFA in between can be exponentially larger than both input and result.
Result minimizeByBrzozowski(Context &context)
{
    const NamedAutomaton input = context.input();
    const Pass first(input, "p", Trap::LeaveOut, context);
    // The empty set is the trap of the result. When it is initial it stays, and then keeps its loops.
    const std::shared_ptr<const Dfa> middleDfa = first.dfa.automaton.dfa(context.budget());
    const bool isEmpty =
        std::ranges::none_of(middleDfa->states(), [&](State state) { return middleDfa->isFinal(state); });
    const Pass second(first.dfa.automaton, "q", isEmpty ? Trap::Keep : trapOf(context.request()), context);
    if (Script *script = context.script()) {
        script->setPseudocode(Tr::tr("Brzozowski’s algorithm"),
                              {Tr::tr("reverse"), Tr::tr("determinize"), Tr::tr("reverse again"),
                               Tr::tr("determinize again"), Tr::tr("the result is minimal")});
        context.prefaceWithNotes();
        const GraphScript start(*script, input, Tr::tr("Input"));
        const GraphScript middle =
            narratePass(start, first, 0, Tr::tr("Reversed"), Tr::tr("DFA of the reversed language"));
        const GraphScript end = narratePass(middle, second, 2, Tr::tr("Reversed again"), Tr::tr("Minimal DFA"));
        script->setResult(end.view());
        script->change(start.view(), change::Show{true});
        script->say(
            Tr::tr(
                "Reversed twice, the language is the input’s again. No two of the sets accept the same words, because "
                "each word leads to just one state of the first DFA. So this DFA, with %n state(s), is minimal.",
                nullptr, plural(end.nfa().stateCount())),
            4);
    }
    return second.dfa.automaton;
}

Result runMinimize(Context &context)
{
    if (context.request().operands.front().diagram->kind() != MachineKind::Automaton) {
        return minimizeMachine(context);
    }
    const QString algorithm = context.request().options.value(u"algorithm"_s);
    if (algorithm == u"moore") {
        return minimizeByBlocks<MooreStep>(context, {mooreRounds, narrateMoore, mooreDrill});
    }
    if (algorithm == u"table") {
        return minimizeByBlocks<PairMarked>(context, {fillTable, narrateTableFilling, tableDrill});
    }
    if (algorithm == u"brzozowski") {
        return minimizeByBrzozowski(context);
    }
    if (algorithm == u"hopcroft" || context.script() != nullptr) {
        return minimizeByBlocks<HopcroftStep>(context, {hopcroft, narrateHopcroft, hopcroftDrill});
    }
    return minimizeFast(context);
}

} // namespace

Operation minimizeEntry()
{
    Option algorithm{u"algorithm"_s,
                     Tr::tr("The algorithm to use"),
                     Option::Kind::Choice,
                     {
                         {u"hopcroft"_s, Tr::tr("Hopcroft"), true, onlyAutomata},
                         {u"moore"_s, Tr::tr("Moore’s rounds")},
                         {u"table"_s, Tr::tr("Table filling"), true, onlyAutomata},
                         {u"brzozowski"_s, Tr::tr("Brzozowski"), false, onlyAutomata},
                     }};
    algorithm.mayStayOpen = true;
    return {.id = u"minimize"_s,
            .title = Tr::tr("Minimize"),
            .summary = Tr::tr(
                "Build the smallest complete DFA for the same words, or the smallest machine for the same outputs"),
            .category = Category::Transform,
            .run = runMinimize,
            .kinds = deterministicKinds,
            .hasWalkthrough = true,
            .hasPractice = true,
            .options = {algorithm, partialOption()}};
}

} // namespace nerode
