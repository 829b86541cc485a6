#include "core/operations/transform/narrate_complement.h"

#include "core/text/tr.h"

namespace nerode {

void narrateComplement(const GraphScript &input, const GraphScript &result)
{
    Script &script = input.script();
    script.setPseudocode(Tr::tr("The complement"),
                         {Tr::tr("start from a complete DFA"), Tr::tr("make its final states not final"),
                          Tr::tr("make its other states final")});
    result.addCopyOf(input.nfa());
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

} // namespace nerode
