#include "core/explain/language_facts.h"

#include "core/algorithms/construct/complement.h"
#include "core/algorithms/construct/powerset.h"
#include "core/algorithms/decide/equivalence.h"
#include "core/algorithms/decide/words.h"
#include "core/algorithms/minimize/hopcroft.h"

#include <algorithm>

namespace nerode {
namespace {

Nfa startingIn(const Nfa &nfa, State state)
{
    return {nfa.alphabet(), {state}, nfa.finals(), nfa.transitions()};
}

bool isTrap(const Dfa &dfa, State state)
{
    return !dfa.isFinal(state) && std::ranges::all_of(dfa.alphabet().symbols(), [&](Symbol symbol) {
        return dfa.next(state, symbol) == state;
    });
}

} // namespace

std::vector<TextWord> firstTextWords(const Nfa &nfa, std::size_t count, Budget &budget)
{
    std::vector<TextWord> words;
    for (const Word &word : firstWords(nfa, count, budget)) {
        words.push_back(nfa.alphabet().spell(word));
    }
    return words;
}

MinimalDfaFacts minimalDfaFacts(const Nfa &nfa, std::size_t wordCount, Budget &budget)
{
    const Dfa dfa = determinize(nfa, Trap::Keep, budget).dfa;
    const Dfa minimal = mergeBlocks(dfa, hopcroft(dfa, budget), budget).dfa;
    return {minimal.stateCount(),
            std::ranges::any_of(minimal.states(), [&](State state) { return isTrap(minimal, state); }),
            firstTextWords(complement(minimal).toNfa(), wordCount, budget)};
}

std::optional<TextWord> searchRejectedWord(const Nfa &nfa, Budget &budget)
{
    Dfa everything(nfa.alphabet());
    const State only = everything.addState(true);
    for (const Symbol symbol : nfa.alphabet().symbols()) {
        everything.setNext(only, symbol, only);
    }
    try {
        const std::optional<Counterexample> found = findCounterexample(nfa, everything.toNfa(), budget);
        return found ? std::optional(nfa.alphabet().spell(found->word)) : std::nullopt;
    } catch (const LimitExceeded &) {
        return std::nullopt;
    }
}

std::vector<TextWord> wordsInto(const Nfa &nfa, State state, std::size_t count, Budget &budget)
{
    StateFlags finals(nfa.stateCount());
    finals[state] = true;
    return firstTextWords({nfa.alphabet(), nfa.initials(), std::move(finals), nfa.transitions()}, count, budget);
}

std::vector<TextWord> wordsOutOf(const Nfa &nfa, State state, std::size_t count, Budget &budget)
{
    return firstTextWords(startingIn(nfa, state), count, budget);
}

std::optional<Separation> separate(const Nfa &nfa, State one, State other, Budget &budget)
{
    const std::optional<Counterexample> found =
        findCounterexample(startingIn(nfa, one), startingIn(nfa, other), budget);
    if (!found) {
        return std::nullopt;
    }
    if (!found->isAcceptedByFirst) {
        std::swap(one, other);
    }
    return Separation{nfa.alphabet().spell(found->word), one, other};
}

} // namespace nerode
