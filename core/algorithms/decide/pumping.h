// A run that comes to some state twice has gone round a loop, and may go round it any number of times. These take an
// automaton with no ε-moves.
#pragma once

#include "core/base/budget.h"
#include "core/model/automata/nfa.h"

#include <optional>

namespace nerode {

struct Pumping
{
    Word word;
    /// An accepting run: one more state than the word has symbols.
    std::vector<State> run;
    /// The word is uvw, and v lies between these two places, where the run is in one state.
    std::size_t loopStart = 0;
    std::size_t loopEnd = 0;

    /// uvᵏw
    Word pumped(std::size_t times) const;
};

/// Empty if the word is rejected.
std::vector<State> acceptingRun(const Nfa &nfa, const Word &word, Budget &budget);

/// The first loop of an accepting run on the word. None if that run has none.
std::optional<Pumping> findLoop(const Word &word, std::vector<State> run);

/// A shortest accepted word that some run reads through a loop. None if the language is finite.
std::optional<Pumping> findShortestPumping(const Nfa &nfa, Budget &budget);

} // namespace nerode
