// Two-way automata, which may be nondeterministic. The head starts on ▷, and a final state on ◁ accepts. A label that
// is not one symbol is never taken, and a run that leaves the tape ends there.
#pragma once

#include "core/algorithms/closure/tuples.h"
#include "core/model/automata/machine.h"

namespace nerode {

/// The one field of a two-way automaton's label is its move.
inline HeadMove moveOf(const Label &label)
{
    return label.moves(0).front();
}

struct TwoWayRun
{
    enum class End : std::uint8_t { Accepted, Stuck, FellOff, Loop };

    struct Configuration
    {
        State state;
        /// 0 for ▷.
        std::size_t cell;
    };

    /// A shortest accepting run, or else the one that always takes the first choice. A loop ends with the repetition.
    /// It is empty if no state is initial.
    std::vector<Configuration> path;
    End end = End::Stuck;
    bool hasChoices = false;
};

TwoWayRun runTwoWay(const Machine &machine, const TextWord &word, Budget &budget);

/// All that the rest of the tape can learn of a prefix.
struct Excursions
{
    /// The states in which the head can first leave it.
    std::vector<State> arrivals;
    /// For each of returningStates(), those in which the head can come out again.
    std::vector<std::vector<State>> exits;

    static Excursions of(std::span<const State> tuple);
};

/// The states that a move to the left enters.
std::vector<State> returningStates(const Machine &machine);
/// Shepherdson's complete DFA. Its tuples are Excursions.
TupleAutomaton oneWay(const Machine &machine, Budget &budget, const Observer<ProductStep> &observer = {});

} // namespace nerode
