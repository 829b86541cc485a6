#include "core/algorithms/smallnfa/universal.h"

#include "core/algorithms/graph/reachability.h"

#include <bit>
#include <unordered_map>

namespace nerode {
namespace {

class AtomSets
{
public:
    explicit AtomSets(Budget &budget)
        : m_budget(&budget)
    {}

    /// The empty set is no state.
    void add(const Bits &set)
    {
        constexpr std::size_t bytesPerSet = 160;
        m_budget->spend(16 + set.num_blocks());
        if (set.any() && m_states.try_emplace(set, idAt<State>(m_sets.size())).second) {
            m_sets.push_back(set);
            m_budget->requireStates(m_sets.size());
            m_budget->requireMemory(m_sets.size() * (bytesPerSet + (set.size() / 4)));
        }
    }

    const std::vector<Bits> &sets() const { return m_sets; }
    State stateOf(const Bits &set) const { return m_states.at(set); }

private:
    Budget *m_budget;
    std::vector<Bits> m_sets;
    std::unordered_map<Bits, State> m_states;
};

/// Counts the subsets that are not empty. It saturates far beyond any limit.
std::size_t subsetCount(const Bits &set)
{
    return (std::size_t{1} << std::min<std::size_t>(set.count(), 40)) - 1;
}

/// In the order of the Gray code, in which each differs from the last by one member.
template <class Visit>
void forEachSubset(const Bits &set, const Visit &visit)
{
    const std::vector<std::size_t> members = membersOf(set);
    Bits subset(set.size());
    for (std::size_t number = 1; number <= subsetCount(set); ++number) {
        visit(subset.flip(members[static_cast<std::size_t>(std::countr_zero(number))]));
    }
}

/// As AtomMatrix::induced(), but without trying each pair of states: every subset of what is left is one.
Nfa fundamentalNfa(const AtomMatrix &matrix, const AtomSets &states, Budget &budget)
{
    const Alphabet &alphabet = matrix.dfa().alphabet();
    std::size_t transitionCount = 0;
    for (const Bits &set : states.sets()) {
        for (const Symbol symbol : alphabet.symbols()) {
            budget.requireMemory((transitionCount += subsetCount(matrix.after(set, symbol))) * sizeof(Arc));
            budget.spend(set.size());
        }
    }
    std::vector<State> initials;
    forEachSubset(matrix.language(), [&](const Bits &subset) { initials.push_back(states.stateOf(subset)); });
    StateFlags finals;
    Rows<Arc> arcs;
    for (const Bits &set : states.sets()) {
        finals.append(set[0]);
        for (const Symbol symbol : alphabet.symbols()) {
            forEachSubset(matrix.after(set, symbol), [&](const Bits &subset) {
                arcs.add({symbol, states.stateOf(subset)});
                budget.spend(16);
            });
        }
        arcs.endRow();
    }
    arcs.makeSets();
    return {alphabet, std::move(initials), std::move(finals), std::move(arcs)};
}

template <class StateOf>
IdVector<State, State> imagesOf(const Nfa &nfa, const AtomMatrix &matrix, const StateOf &stateOf, Budget &budget)
{
    const StateFlags isReached = reachableStates(nfa, budget);
    IdVector<State, State> images;
    for (const Bits &atoms : matrix.atomsAt(nfa, budget)) {
        budget.spend(matrix.rows().size());
        images.append(isReached[idAt<State>(images.size())] && atoms.any() ? stateOf(atoms) : noState);
    }
    return images;
}

} // namespace

UniversalAutomaton fundamentalAutomaton(const Nfa &nfa, Budget &budget)
{
    const AtomMatrix matrix(nfa, budget);
    AtomSets states(budget);
    std::ranges::for_each(matrix.rows(), [&](const Bits &row) { budget.requireStates(subsetCount(row)); });
    for (const Bits &row : matrix.rows()) {
        forEachSubset(row, [&](const Bits &subset) { states.add(subset); });
    }
    return {fundamentalNfa(matrix, states, budget), states.sets(),
            imagesOf(nfa, matrix, [&](const Bits &atoms) { return states.stateOf(atoms); }, budget)};
}

UniversalAutomaton canonicalAutomaton(const Nfa &nfa, Budget &budget)
{
    const AtomMatrix matrix(nfa, budget);
    AtomSets states(budget);
    for (const Bits &row : matrix.rows()) {
        const std::size_t count = states.sets().size();
        states.add(row);
        for (std::size_t index = 0; index < count; ++index) {
            states.add(states.sets()[index] & row);
        }
    }
    return {matrix.induced(states.sets(), budget), states.sets(),
            imagesOf(nfa, matrix, [&](const Bits &atoms) { return states.stateOf(matrix.closed(atoms)); }, budget)};
}

} // namespace nerode
