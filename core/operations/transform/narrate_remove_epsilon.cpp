#include "core/operations/transform/narrate_remove_epsilon.h"

#include "core/text/tr.h"

#include <algorithm>

namespace nerode {
namespace {

namespace removal_line {
constexpr int copy = 0;
constexpr int close = 2;
constexpr int borrow = 4;
constexpr int makeFinal = 5;
constexpr int done = 6;
} // namespace removal_line

void copyWithoutEpsilon(const GraphScript &input, const GraphScript &result)
{
    Script &script = input.script();
    for (const State state : input.nfa().states()) {
        result.add(state);
        script.change(result.view(), change::SetFinal{drawnId(state), input.nfa().isFinal(state)});
    }
    for (const Transition &transition : input.nfa().transitions()) {
        if (transition.symbol == epsilon) {
            input.mark(transition);
        } else {
            result.add(transition);
        }
    }
    script.say(Tr::tr("Keep the states and the transitions on symbols. What the %1-moves did must now be made up for.")
                   .arg(input.symbol(epsilon)),
               removal_line::copy);
}

void showClosure(const GraphScript &input, const GraphScript &result, const EpsilonRemovalStep &step)
{
    input.mark(step.closure, Emphasis::Secondary);
    input.mark(step.state, Emphasis::Primary);
    result.mark(step.state, Emphasis::Primary);
}

void borrowTransitions(const GraphScript &input, const GraphScript &result, const EpsilonRemovalStep &step)
{
    showClosure(input, result, step);
    QStringList gains;
    for (const Transition &original : step.borrowed) {
        const Transition copy{step.state, original.symbol, original.target};
        input.mark(original);
        result.add(copy);
        result.mark(copy);
        gains.append(Tr::tr("on %1 to %2, like %3")
                         .arg(input.symbol(copy.symbol), input.name(copy.target), input.name(original.source)));
    }
    input.script().say(
        Tr::tr("So %1 must be able to move as they do: %2.").arg(input.name(step.state), gains.join(u"; ")),
        removal_line::borrow);
}

void makeFinal(const GraphScript &input, const GraphScript &result, const EpsilonRemovalStep &step)
{
    showClosure(input, result, step);
    const State reason = *std::ranges::find_if(step.closure, [&](State member) { return input.nfa().isFinal(member); });
    input.script().change(result.view(), change::SetFinal{drawnId(step.state), true});
    input.script().say(Tr::tr("%1 becomes final, because it reached the final state %2 without reading a symbol.")
                           .arg(input.name(step.state), input.name(reason)),
                       removal_line::makeFinal);
}

} // namespace

EpsilonRemovalNarrator::EpsilonRemovalNarrator(Script &script, const NamedAutomaton &input,
                                               const NamedAutomaton &result)
    : m_before(script, input, Tr::tr("Input"))
    , m_after(script, result, Tr::tr("Result"), GraphScript::Start::Empty)
{
    const QString emptyWord = script.notation().emptyWord;
    script.setPseudocode(Tr::tr("Removing %1-moves").arg(emptyWord),
                         {
                             Tr::tr("copy all but the %1-moves").arg(emptyWord),
                             Tr::tr("for each state p with an %1-move:").arg(emptyWord),
                             Tr::tr("  C ← all that %1-moves reach from p").arg(emptyWord),
                             Tr::tr("  for each q → r on c, with q in C:"),
                             Tr::tr("    add p → r on c"),
                             Tr::tr("  p is final if a state of C is"),
                             Tr::tr("the result accepts the same words"),
                         });
    m_after.mirror(m_before);
    script.setResult(m_after.view());
    copyWithoutEpsilon(m_before, m_after);
}

void EpsilonRemovalNarrator::tell(const EpsilonRemovalStep &step) const
{
    showClosure(m_before, m_after, step);
    m_before.markTransitions(step.closure, epsilon);
    m_before.script().say(
        {Tr::tr("Without reading a symbol, %1 reaches the states %2.")
             .arg(m_before.name(step.state), m_before.set(step.closure)),
         step.borrowed.empty() ? Tr::tr("The others have no transition on a symbol for it to take over.") : QString()},
        removal_line::close);
    if (!step.borrowed.empty()) {
        borrowTransitions(m_before, m_after, step);
    }
    if (step.becomesFinal) {
        makeFinal(m_before, m_after, step);
    }
}

void EpsilonRemovalNarrator::end() const
{
    m_before.script().say(
        Tr::tr("No %1-move is left, and the result accepts the same words.").arg(m_before.symbol(epsilon)),
        removal_line::done);
}

void narrateEpsilonRemoval(Script &script, const NamedAutomaton &input, const NamedAutomaton &result,
                           std::span<const EpsilonRemovalStep> steps)
{
    const EpsilonRemovalNarrator narrator(script, input, result);
    for (const EpsilonRemovalStep &step : steps) {
        narrator.tell(step);
    }
    narrator.end();
}

} // namespace nerode
