#include "core/algorithms/smallnfa/atoms.h"

#include "core/algorithms/construct/powerset.h"
#include "core/algorithms/construct/reverse.h"
#include "core/algorithms/minimize/minimal_dfa.h"

namespace nerode {

AtomMatrix::AtomMatrix(const Nfa &nfa, Budget &budget)
    : m_dfa(minimalDfa(nfa, budget))
    , m_backward(nfa.alphabet())
{
    const Nfa forward = m_dfa.toNfa();
    SubsetAutomaton backward = determinize(reverse(forward, budget), Trap::LeaveOut, budget);
    m_backward = std::move(backward.dfa);
    const std::size_t count = forward.finalStates().empty() ? 0 : m_backward.stateCount();
    budget.requireMemory((count + 400) * (m_dfa.stateCount() + 400) / 4);
    m_rows.assign(m_dfa.stateCount(), Bits(count));
    m_columns.assign(count, Bits(m_dfa.stateCount()));
    for (std::size_t atom = 0; atom < count; ++atom) {
        for (const State state : backward.subsets->members(idAt<State>(atom))) {
            m_rows[indexOf(state)].set(atom);
            m_columns[atom].set(indexOf(state));
            budget.spend();
        }
    }
}

std::vector<Word> AtomMatrix::samples() const
{
    std::vector<Word> words(atomCount());
    std::vector<State> queue(std::min<std::size_t>(1, atomCount()));
    for (std::size_t index = 0; index < queue.size(); ++index) {
        for (const Symbol symbol : m_dfa.alphabet().symbols()) {
            const State atom = before(queue[index], symbol);
            if (atom != noState && atom != State{0} && words[indexOf(atom)].empty()) {
                Word &word = words[indexOf(atom)] = words[indexOf(queue[index])];
                word.insert(word.begin(), symbol);
                queue.push_back(atom);
            }
        }
    }
    return words;
}

Bits AtomMatrix::after(const Bits &set, Symbol symbol) const
{
    Bits rest(atomCount());
    for (const State atom : firstIds<State>(atomCount())) {
        const State longer = before(atom, symbol);
        rest[indexOf(atom)] = longer != noState && set[indexOf(longer)];
    }
    return rest;
}

Bits AtomMatrix::closed(const Bits &set) const
{
    Bits common = ~Bits(atomCount());
    for (const Bits &row : m_rows) {
        if (set.is_subset_of(row)) {
            common &= row;
        }
    }
    return common;
}

Nfa AtomMatrix::induced(std::span<const Bits> sets, Budget &budget) const
{
    std::vector<State> initials;
    StateFlags finals;
    Rows<Arc> arcs;
    for (const Bits &set : sets) {
        const State state = finals.append(set[0]);
        if (set.is_subset_of(language())) {
            initials.push_back(state);
        }
        for (const Symbol symbol : m_dfa.alphabet().symbols()) {
            const Bits rest = after(set, symbol);
            for (const State target : firstIds<State>(sets.size())) {
                if (sets[indexOf(target)].is_subset_of(rest)) {
                    arcs.add({symbol, target});
                }
            }
            budget.spend(atomCount() + sets.size());
        }
        arcs.endRow();
        budget.requireMemory(arcs.bytes());
    }
    return {m_dfa.alphabet(), std::move(initials), std::move(finals), std::move(arcs)};
}

std::vector<Bits> AtomMatrix::atomsAt(const Nfa &nfa, Budget &budget) const
{
    budget.requireMemory(nfa.stateCount() * (atomCount() + 400) / 8);
    const Nfa mirror = reverse(nfa, budget);
    std::vector<Bits> atoms(nfa.stateCount(), Bits(atomCount()));
    std::vector<std::pair<State, State>> pending;
    const auto visit = [&](State state, State atom) {
        if (indexOf(atom) < atomCount() && !atoms[indexOf(state)].test_set(indexOf(atom))) {
            pending.emplace_back(state, atom);
        }
    };
    std::ranges::for_each(mirror.initials(), [&](State state) { visit(state, State{0}); });
    while (!pending.empty()) {
        const auto [state, atom] = pending.back();
        pending.pop_back();
        for (const Arc &arc : mirror.arcs(state)) {
            visit(arc.target, arc.symbol == epsilon ? atom : before(atom, arc.symbol));
            budget.spend();
        }
    }
    return atoms;
}

std::vector<std::size_t> primesAmong(std::span<const Bits> sets, Budget &budget)
{
    // A union of others is a union of smaller primes.
    std::vector<std::pair<std::size_t, std::size_t>> bySize;
    for (const Bits &set : sets) {
        bySize.emplace_back(set.count(), bySize.size());
    }
    std::ranges::sort(bySize);
    std::vector<std::size_t> primes;
    for (const auto &[size, place] : bySize) {
        Bits rest = sets[place];
        for (const std::size_t prime : primes) {
            if (sets[prime].is_subset_of(sets[place])) {
                rest -= sets[prime];
            }
        }
        budget.spend(primes.size() + rest.num_blocks());
        if (rest.any()) {
            primes.push_back(place);
        }
    }
    return primes;
}

} // namespace nerode
