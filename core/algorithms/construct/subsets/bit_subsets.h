// Sets as bits, for small NFAs. For each byte of a set and each value of that byte, a table holds where those eight
// states go on every symbol. So following a set is one union for each of its bytes.
#pragma once

#include "core/algorithms/construct/subsets/subset_table.h"
#include "core/base/hash_index.h"

namespace nerode {

class BitSubsets final : public SubsetTable
{
public:
    /// Whether the sets are short, and the table small enough to stay in the cache.
    static bool suit(std::size_t entryCount, std::size_t symbolCount);

    BitSubsets(const Nfa &nfa, Kernels kernels, Trap trap, Budget &budget);

    std::size_t size() const override { return m_sets.size() / m_width; }
    std::size_t bytes() const override { return m_sets.bytes() + m_index.bytes() + m_direct.bytes() + m_moves.bytes(); }
    bool isFinal(State subset) const override;
    void follow(State first, std::size_t count, Budget &budget, std::vector<State> &targets) override;
    void finish() override;

private:
    using Bits = std::span<const std::uint64_t>;

    std::vector<State> kernelOf(State subset) const override;
    Bits bitsOf(State subset) const { return {&m_sets[indexOf(subset) * m_width], m_width}; }
    void setBits(std::span<const State> kernel, std::uint64_t *bits) const;
    void fillMoves(const Nfa &nfa, Budget &budget);
    void addMovesOf(Bits set, std::uint64_t *successors) const;
    void internByHash(State first, std::vector<State> &targets);
    State intern(Bits set, std::uint64_t hash);
    void indexDirectlyIfDense();
    void internDirectly(std::vector<State> &targets);

    Trap m_trap;
    /// Words in a set.
    std::size_t m_width;
    /// Words in the successors of a set, one for each symbol.
    std::size_t m_rowWidth;
    FlatArray<std::uint64_t> m_moves;
    FlatArray<std::uint64_t> m_accepting;
    FlatArray<std::uint64_t> m_sets;
    HashIndex<State> m_index;
    /// Takes the place of the index once a good part of all sets has been found. A set's bits are its place.
    FlatArray<State> m_direct;
    FlatArray<std::uint64_t> m_successors;
    FlatArray<std::uint64_t> m_hashes;
};

} // namespace nerode
