// What kind of automaton a diagram is, what keeps it from being a complete DFA, and which of its states are of no use.
// All of it takes about linear time.
#pragma once

#include "core/model/automata/compiled_diagram.h"
#include "core/text/notation.h"

#include <set>

namespace nerode {

enum class AutomatonClass : std::uint8_t { CompleteDfa, PartialDfa, Nfa, EpsilonNfa };

AutomatonClass classOf(const Diagram &diagram, const Nfa &compiled);

/// A sentence, and the parts that it is about.
struct Finding
{
    enum class Topic : std::uint8_t { Initials, EpsilonMoves, WordLabels, Choices, Gaps, Unreachable, Dead, Labels };

    Topic topic;
    QString sentence{};
    std::set<StateId> states{};
    std::set<EdgeKey> edges{};
    /// Set for a fault that keeps no operation from working.
    bool isOnlyWarning = false;
};

/// At most one for each topic. Gaps are told only of a DFA, since an NFA is expected to have them.
std::vector<Finding> diagnose(const Diagram &diagram, const CompiledDiagram &compiled, const Notation &notation,
                              Budget &budget);

} // namespace nerode
