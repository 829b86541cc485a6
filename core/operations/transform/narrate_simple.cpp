#include "core/operations/transform/narrate_simple.h"

#include "core/algorithms/closure/quotient.h"
#include "core/algorithms/decide/emptiness.h"
#include "core/algorithms/graph/reachability.h"
#include "core/text/tr.h"

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

/// The states of `input`, with the transitions among them.
void addCopy(const GraphScript &result, const Nfa &input)
{
    std::ranges::for_each(input.states(), [&](State state) { result.add(state); });
    std::ranges::for_each(input.transitions(), [&](const Transition &transition) { result.add(transition); });
}

std::vector<State> statesNotIn(const StateFlags &flags)
{
    std::vector<State> states;
    std::ranges::copy_if(flags.ids(), std::back_inserter(states), [&](State state) { return !flags[state]; });
    return states;
}

/// Returns the symbols that it was for.
QStringList sendGapsToTrap(const GraphScript &input, const GraphScript &result, State state, State trap)
{
    QStringList symbols;
    for (const Arc &arc : result.nfa().arcs(state)) {
        if (arc.target == trap) {
            result.add({state, arc.symbol, trap});
            result.mark({state, arc.symbol, trap});
            symbols.append(input.symbol(arc.symbol));
        }
    }
    return symbols;
}

QString quotientSentence(const GraphScript &input, const GraphScript &cut, State state, QuotientSide side)
{
    const bool isLeft = side == QuotientSide::Left;
    const std::array pair{isLeft ? preLanguage(input.nfa(), state) : postLanguage(input.nfa(), state), cut.nfa()};
    const std::optional<Word> word = findCommonWord(pair, input.script().budget());
    if (!word) {
        return (isLeft ? Tr::tr("No word of the second language leads to %1, so it is not initial.")
                       : Tr::tr("No word of the second language is accepted from %1, so it is not final."))
            .arg(input.name(state));
    }
    return (isLeft ? Tr::tr("The word %2 is in the second language and leads to %1, so %1 is initial.")
                   : Tr::tr("The word %2 is in the second language and is accepted from %1, so %1 is final."))
        .arg(input.name(state), input.word(*word));
}

} // namespace

void narrateCompletion(const GraphScript &input, const GraphScript &result)
{
    Script &script = input.script();
    script.setPseudocode(Tr::tr("Completion"),
                         {Tr::tr("add a trap state, which is not final"), Tr::tr("for each state p and symbol c:"),
                          Tr::tr("  if p has no transition on c:"), Tr::tr("    add p → trap on c"),
                          Tr::tr("the language is the same")});
    addCopy(result, input.nfa());
    const auto trap = idAt<State>(input.nfa().stateCount());
    if (result.nfa().stateCount() == indexOf(trap)) {
        script.say(Tr::tr("Every state has a transition on every symbol already, so no trap is needed."), 4);
        return;
    }
    result.add(trap);
    result.mark(trap, Emphasis::Primary);
    script.say(Tr::tr("Some transitions are missing. Add the trap state %1, from which no word will be accepted.")
                   .arg(result.name(trap)),
               0);
    for (const State state : result.nfa().states()) {
        if (const QStringList symbols = sendGapsToTrap(input, result, state, trap); !symbols.isEmpty()) {
            result.mark(state, Emphasis::Primary);
            script.say((state == trap ? Tr::tr("The trap %1 itself stays where it is on %2.")
                                      : Tr::tr("%1 has no transition on %2, so it goes to the trap."))
                           .arg(result.name(state), listText(symbols)),
                       3);
        }
    }
    script.say(Tr::tr("A run that used to get stuck now ends in the trap. Either way that run does not accept."), 4);
}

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

    addCopy(result, result.nfa());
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

void narrateComplement(const GraphScript &input, const GraphScript &result)
{
    Script &script = input.script();
    script.setPseudocode(Tr::tr("The complement"),
                         {Tr::tr("start from a complete DFA"), Tr::tr("make its final states not final"),
                          Tr::tr("make its other states final")});
    addCopy(result, input.nfa());
    const auto setFinal = [&](const std::vector<State> &states, bool isFinal) {
        for (const State state : states) {
            script.change(result.view(), change::SetFinal{drawnId(state), isFinal});
        }
    };
    const std::vector<State> finals = input.nfa().finalStates();
    const std::vector<State> others = result.nfa().finalStates();
    setFinal(finals, true);
    setFinal(others, false);
    script.say(
        Tr::tr("In a complete DFA each word has exactly one run, and the state in which that ends gives the verdict."),
        0);
    setFinal(finals, false);
    result.mark(finals, Emphasis::Primary);
    script.say(finals.empty()
                   ? Tr::tr("No state is final, so there is none to change.")
                   : Tr::tr("The words that lead to %1 were accepted. Now they are rejected.").arg(input.list(finals)),
               1);
    setFinal(others, true);
    result.mark(others, Emphasis::Primary);
    script.say(others.empty()
                   ? Tr::tr("There is no other state, so now no word is accepted.")
                   : Tr::tr("The words that lead to %1 were rejected. Now they are accepted.").arg(input.list(others)),
               2);
}

void narrateQuotient(const GraphScript &input, const GraphScript &cut, const GraphScript &result, QuotientSide side)
{
    Script &script = input.script();
    const bool isLeft = side == QuotientSide::Left;
    script.setPseudocode(isLeft ? Tr::tr("The left quotient") : Tr::tr("The right quotient"),
                         {Tr::tr("for each state p of the first automaton:"),
                          isLeft ? Tr::tr("  p is initial if a word of the second leads to p")
                                 : Tr::tr("  p is final if a word of the second is accepted from p"),
                          Tr::tr("keep all the transitions")});
    script.say(isLeft ? Tr::tr("A word of the second language is cut off the front. So a run may start wherever such a "
                               "word would have led.")
                      : Tr::tr("A word of the second language is cut off the end. So a run may stop wherever such a "
                               "word would lead on to a final state."),
               0);
    for (const State state : input.nfa().states()) {
        result.add(state);
        input.mark(state, Emphasis::Secondary);
        result.mark(state, Emphasis::Primary);
        script.say(quotientSentence(input, cut, state, side), 1);
    }
    addCopy(result, input.nfa());
    script.say(Tr::tr("The rest of the word is read as before, so the transitions stay as they are."), 2);
}

void narratePreimage(const GraphScript &input, const GraphScript &result, const Morphism &morphism,
                     std::span<const PreimageStep> steps)
{
    Script &script = input.script();
    script.setPseudocode(Tr::tr("The inverse of a morphism h"),
                         {Tr::tr("keep the states"), Tr::tr("for each state p and symbol c:"),
                          Tr::tr("  read the word h(c) from p"), Tr::tr("  add p → q on c for each end q"),
                          Tr::tr("x is accepted if h(x) was")});
    const ViewId images = script.addView({.kind = ViewKind::List, .title = Tr::tr("Morphism")});
    for (const auto &[symbol, word] : morphism) {
        script.change(images,
                      change::AppendItem{u"h(%1) = %2"_s.arg(symbolText(symbol), script.notation().word(word))});
    }
    std::ranges::for_each(input.nfa().states(), [&](State state) { result.add(state); });
    script.say(Tr::tr("The new automaton has the same states. On a symbol c it does what the old one does on the whole "
                      "word h(c)."),
               0);
    for (const auto &[source, symbol, targets] : steps) {
        for (const GraphScript *graph : {&input, &result}) {
            graph->mark(source, Emphasis::Secondary);
            graph->mark(targets, Emphasis::Primary);
        }
        for (const State target : targets) {
            result.add({source, symbol, target});
            result.mark({source, symbol, target});
        }
        const QString word = script.notation().word(morphism.at(result.nfa().alphabet().text(symbol)));
        script.say(targets.empty() ? Tr::tr("h(%1) = %2 cannot be read from %3, so there is no transition on %1.")
                                         .arg(result.symbol(symbol), word, input.name(source))
                                   : Tr::tr("h(%1) = %2 leads from %3 to %4. So does the symbol %1 now.")
                                         .arg(result.symbol(symbol), word, input.name(source), input.list(targets)),
                   targets.empty() ? 2 : 3);
    }
    script.say(Tr::tr("A word x now leads where h(x) led, so it is accepted exactly if h(x) was."), 4);
}

} // namespace nerode
