#include "core/operations/closure/narrate_preimage.h"

#include "core/text/tr.h"

namespace nerode {

using namespace Qt::StringLiterals;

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
