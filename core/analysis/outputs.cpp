#include "core/analysis/outputs.h"

#include "core/algorithms/decide/finiteness.h"
#include "core/analysis/language_facts.h"
#include "core/text/tr.h"

#include <cassert>

namespace nerode {
namespace {

/// The word of an automaton that has just one path to a final state, found in linear time.
std::optional<TextWord> onlyWordOf(const Nfa &nfa)
{
    TextWord word;
    State state = nfa.initials().front();
    for (std::size_t length = 0; nfa.arcs(state).size() == 1 && !nfa.isFinal(state) && length < nfa.stateCount();
         ++length) {
        const Arc arc = nfa.arcs(state).front();
        std::ranges::move(nfa.alphabet().label(arc.symbol), std::back_inserter(word));
        state = arc.target;
    }
    return nfa.isFinal(state) && nfa.arcs(state).empty() ? std::optional(word) : std::nullopt;
}

} // namespace

OutputList OutputList::of(const Nfa &outputs, std::size_t count, Budget &budget)
{
    if (std::optional<TextWord> word = onlyWordOf(outputs)) {
        return {{std::move(*word)}};
    }
    OutputList list{firstTextWords(outputs, count + 1, budget)};
    list.hasMore = list.words.size() > count;
    list.isInfinite = list.hasMore && !hasFiniteLanguage(outputs, budget);
    list.words.resize(std::min(count, list.words.size()));
    return list;
}

QString OutputList::describe(const Notation &notation) const
{
    assert(!words.empty());
    QStringList texts;
    std::ranges::transform(words, std::back_inserter(texts), [&](const TextWord &word) { return notation.word(word); });
    if (!hasMore) {
        return (words.size() == 1 ? Tr::tr("The output is %1.") : Tr::tr("The outputs are %1.")).arg(texts.join(u", "));
    }
    return (isInfinite ? Tr::tr("There are infinitely many outputs. The first %1 are %2.")
                       : Tr::tr("There are more than %1 outputs. The first are %2."))
        .arg(QString::number(words.size()), texts.join(u", "));
}

} // namespace nerode
