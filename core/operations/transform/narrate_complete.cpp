#include "core/operations/transform/narrate_complete.h"

#include "core/text/tr.h"

namespace nerode {

namespace {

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

} // namespace

void narrateCompletion(const GraphScript &input, const GraphScript &result)
{
    Script &script = input.script();
    script.setPseudocode(Tr::tr("Completion"),
                         {Tr::tr("add a trap state, which is not final"), Tr::tr("for each state p and symbol c:"),
                          Tr::tr("  if p has no transition on c:"), Tr::tr("    add p → trap on c"),
                          Tr::tr("the language is the same")});
    result.addCopyOf(input.nfa());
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

} // namespace nerode
