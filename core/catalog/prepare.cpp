#include "core/catalog/prepare.h"

#include "core/algorithms/construct/complete.h"
#include "core/text/tr.h"

using namespace Qt::StringLiterals;

namespace nerode {

Determinized determinized(const NamedAutomaton &input, Trap trap, Budget &budget,
                          const Observer<PowersetStep> &observer)
{
    SubsetAutomaton result = determinize(*input.nfa(), trap, budget, observer);
    const std::shared_ptr<const Rows<State>> subsets = share(std::move(result.subsets));
    const auto namer = [input, subsets, keepsNames = input.isDeterministic()](State state) {
        const std::span<const State> subset = (*subsets)[indexOf(state)];
        return keepsNames && subset.size() == 1 ? input.name(subset.front()) : input.nameOfSet(subset);
    };
    return {input.derived(share(std::move(result.dfa)), originsIn(subsets), namer), subsets};
}

NamedAutomaton reversed(const NamedAutomaton &input, Budget &budget, const Observer<ReverseStep> &observer)
{
    return input.kept(share(reverse(*input.nfa(), budget, observer)));
}

NamedAutomaton restricted(const NamedAutomaton &input, SubAutomaton part)
{
    return input.kept(share(std::move(part.nfa)), [oldStates = share(std::move(part.oldStates))](State state) {
        return std::vector{(*oldStates)[state]};
    });
}

NamedAutomaton::Origins originsIn(const std::shared_ptr<const Rows<State>> &rows)
{
    return [rows](State state) {
        const std::span<const State> row = (*rows)[indexOf(state)];
        return std::vector(row.begin(), row.end());
    };
}

NamedAutomaton asCompleteDfa(const NamedAutomaton &input, const QString &name, Context &context)
{
    if (!input.isDeterministic()) {
        context.note(Tr::tr("%1 is not a DFA, so it was determinized first.").arg(name));
        return determinized(input, Trap::Keep, context.budget()).automaton;
    }
    if (input.isComplete()) {
        return input;
    }
    context.note(Tr::tr("The transitions that %1 lacks were sent to a trap state, ∅.").arg(name));
    return input.kept(share(complete(*input.nfa(), context.budget())));
}

std::pair<NamedAutomaton, NamedAutomaton> inputsOverOneAlphabet(Context &context)
{
    const NamedAutomaton first = context.input(0);
    const NamedAutomaton second = context.input(1);
    if (first.alphabet() == second.alphabet()) {
        return {first, second};
    }
    const Alphabet united = first.alphabet().united(second.alphabet());
    context.note(Tr::tr("The alphabets differ, so they were united: %1.").arg(alphabetText(united)));
    return {first.kept(share(first.nfa()->over(united))), second.kept(share(second.nfa()->over(united)))};
}

Option partialOption()
{
    return {u"partial"_s, Tr::tr("Give partial DFAs, with no trap state")};
}

Trap trapOf(const Request &request)
{
    return request.options.contains(partialOption().id) ? Trap::LeaveOut : Trap::Keep;
}

} // namespace nerode
