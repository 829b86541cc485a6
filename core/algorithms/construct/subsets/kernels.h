// A set that the powerset construction reaches is closed under ε-moves, and is known by its kernel: those of its states
// that are initial or that a symbol leads to. In Thompson's automata a kernel can be a thousandth of its set.
#pragma once

#include "core/algorithms/graph/epsilon_closure.h"
#include "core/base/budget.h"

namespace nerode {

class Kernels
{
public:
    Kernels(const Nfa &nfa, Budget &budget);

    /// The states that may be in a kernel, in order.
    const std::vector<State> &entries() const { return m_entries; }
    /// Whether ε-moves, or none, lead to a final state.
    bool accepts(State state) const { return m_accepts[state]; }

    /// Turns entries, in any order and with repeats, into the sorted kernel of their closure.
    void toKernel(std::vector<State> &states);
    /// Turns a kernel into its whole set, in no order.
    void toSet(std::vector<State> &kernel) { m_closure.widen(kernel); }
    /// The same, sorted. It is slower, and may be called on any thread.
    std::vector<State> setOf(std::vector<State> kernel) const { return m_closure.closed(std::move(kernel)); }

private:
    EpsilonClosure m_closure;
    StateFlags m_isEntry;
    StateFlags m_accepts;
    std::vector<State> m_entries;
    bool m_epsilonLeadsToEntries = false;
};

} // namespace nerode
