// Automata done the slow and obvious way, with sets and strings, sharing no code with the algorithms under test.
#pragma once

#include "core/model/diagram/diagram.h"

#include <functional>
#include <set>

namespace nerode::test {

struct SlowNfa
{
    using States = std::set<std::size_t>;

    struct Move
    {
        std::size_t from;
        /// Empty for ε.
        std::string symbol;
        std::size_t to;
    };

    explicit SlowNfa(const Diagram &diagram);

    States start() const { return closed(initials); }
    States closed(States states) const;
    States after(const States &states, const std::string &symbol) const;
    bool anyFinal(const States &states) const;
    bool accepts(const TextWord &word) const;
    SlowNfa startingIn(const States &states) const;
    SlowNfa reversed() const;

    States reachableStates() const;
    std::set<States> reachableSubsets() const;
    /// The number of states of the minimal complete DFA.
    std::size_t classCount() const;
    bool isDeterministic() const;
    bool isComplete() const;

    std::size_t stateCount = 0;
    std::set<std::string> alphabet;
    States initials;
    States finals;
    std::vector<Move> moves;
};

using Verdicts = std::vector<bool>;

/// The first word, by length and then by symbol, on which the automata's verdicts meet the condition.
std::optional<TextWord> firstWordWhere(const std::vector<SlowNfa> &automata,
                                       const std::function<bool(const Verdicts &)> &condition);
std::optional<TextWord> firstDifference(const SlowNfa &one, const SlowNfa &other);
std::vector<TextWord> wordsUpTo(std::size_t length, const std::set<std::string> &alphabet);

} // namespace nerode::test
