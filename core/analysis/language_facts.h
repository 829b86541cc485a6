// What can be said of a language as a whole, and of the words at its states.
#pragma once

#include "core/base/budget.h"
#include "core/model/automata/nfa.h"
#include "core/text/notation.h"

namespace nerode {

std::vector<TextWord> firstTextWords(const Nfa &nfa, std::size_t count, Budget &budget);

/// What takes a DFA to find out, and so may be out of reach.
struct MinimalDfaFacts
{
    /// The size of the minimal complete DFA.
    std::size_t stateCount;
    bool hasTrap;
    /// The first few. None if the language is universal.
    std::vector<TextWord> rejectedWords;
};

MinimalDfaFacts minimalDfaFacts(const Nfa &nfa, std::size_t wordCount, Budget &budget);

/// The first rejected word, found without building all of the DFA. None if there is none, or the budget ran out.
std::optional<TextWord> searchRejectedWord(const Nfa &nfa, Budget &budget);

/// An expression of at most `longest` characters, or nothing if none is found quickly.
QString briefExpression(const Nfa &nfa, std::size_t longest, const Notation &notation, Budget &budget);

/// The first words that lead from an initial state to this one.
std::vector<TextWord> wordsInto(const Nfa &nfa, State state, std::size_t count, Budget &budget);
/// The first words that lead from this state to a final one.
std::vector<TextWord> wordsOutOf(const Nfa &nfa, State state, std::size_t count, Budget &budget);

struct Separation
{
    TextWord word;
    State accepting;
    State rejecting;
};

/// A shortest word that is accepted from just one of the two states.
std::optional<Separation> separate(const Nfa &nfa, State one, State other, Budget &budget);

} // namespace nerode
