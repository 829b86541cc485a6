#include "core/operations/minimize/narrate_brzozowski.h"

#include "core/operations/transform/narrate_powerset.h"
#include "core/operations/transform/narrate_reverse.h"
#include "core/steps/graph_script.h"
#include "core/text/tr.h"

namespace nerode {

namespace {

/// Returns the DFA's graph, with all else hidden from the next step on.
GraphScript narratePass(const GraphScript &input, const NamedPass &pass, int firstLine, const QString &nfaTitle,
                        const QString &dfaTitle)
{
    Script &script = input.script();
    script.holdLine(firstLine);
    const GraphScript nfa(script, pass.reversed, nfaTitle, GraphScript::Start::Empty);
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

} // namespace

void narrateBrzozowski(Script &script, const NamedAutomaton &input, const NamedPass &first, const NamedPass &second)
{
    script.setPseudocode(Tr::tr("Brzozowski’s algorithm"),
                         {Tr::tr("reverse"), Tr::tr("determinize"), Tr::tr("reverse again"),
                          Tr::tr("determinize again"), Tr::tr("the result is minimal")});
    const GraphScript start(script, input, Tr::tr("Input"));
    const GraphScript middle = narratePass(start, first, 0, Tr::tr("Reversed"), Tr::tr("DFA of the reversed language"));
    const GraphScript end = narratePass(middle, second, 2, Tr::tr("Reversed again"), Tr::tr("Minimal DFA"));
    script.setResult(end.view());
    script.change(start.view(), change::Show{true});
    script.say(
        Tr::tr("Reversed twice, the language is the input’s again. No two of the sets accept the same words, because "
               "each word leads to just one state of the first DFA. So this DFA, with %n state(s), is minimal.",
               nullptr, plural(end.nfa().stateCount())),
        4);
}

} // namespace nerode
