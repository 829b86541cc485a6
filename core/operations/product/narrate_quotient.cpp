#include "core/operations/product/narrate_quotient.h"

#include "core/algorithms/closure/quotient.h"
#include "core/algorithms/decide/emptiness.h"
#include "core/text/tr.h"

namespace nerode {

namespace {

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
    result.addCopyOf(input.nfa());
    script.say(Tr::tr("The rest of the word is read as before, so the transitions stay as they are."), 2);
}

} // namespace nerode
