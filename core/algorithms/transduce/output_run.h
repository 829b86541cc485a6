// All runs of a machine with output on one word, as a graph of its states at each position. Read for what it writes,
// that graph is an automaton for the outputs.
#pragma once

#include "core/model/automata/machine.h"

namespace nerode {

struct OutputRun
{
    /// After so many symbols.
    struct Moment
    {
        /// Empty in the middle of a label that is a word.
        std::vector<State> active;
        std::vector<Transition> taken;
        /// By one run: an accepting one if there is any, or else one that gets furthest.
        TextWord written;
    };

    /// They end where the last run does.
    std::vector<Moment> moments;
    bool isAccepted = false;
    /// Whether the run whose output the moments have is the only one.
    bool isOnlyRun = false;
    /// What the accepting runs write.
    Nfa outputs;
};

OutputRun transduce(const Machine &machine, const TextWord &word, Budget &budget);

} // namespace nerode
