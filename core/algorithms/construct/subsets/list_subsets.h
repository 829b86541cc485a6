// Sets as sorted lists, for large NFAs, whose sets hold few of their states. A list is stored as the gaps between
// its states, seven bits to a byte.
//
// A bundle is all the transitions of one state on one symbol. Where a few bundles have many targets, as the start of a
// search for many words does, the same few come together again and again. So their union is remembered.
#pragma once

#include "core/algorithms/construct/subsets/subset_table.h"
#include "core/base/sequence_table.h"

namespace nerode {

class ListSubsets final : public SubsetTable
{
public:
    ListSubsets(const Nfa &nfa, Kernels kernels, Trap trap);

    std::size_t size() const override { return m_sets.size(); }
    std::size_t bytes() const override;
    bool isFinal(State subset) const override { return m_finals[subset]; }
    void follow(State first, std::size_t count, Budget &budget, std::vector<State> &targets) override;
    void finish() override;

private:
    /// The place of its first transition among those of the NFA.
    enum class Bundle : std::uint32_t {};
    enum class Union : std::uint32_t {};

    /// What one set has on one symbol.
    struct Gathered
    {
        std::vector<Bundle> bundles;
        std::size_t targetCount = 0;
    };

    /// A successor that waits for its number. Its kernel is in m_waiting, unless its union is known.
    struct Successor
    {
        std::uint64_t hash = 0;
        Union bundles{};
        bool isWide = false;
        bool isKnown = false;
        bool isFinal = false;
    };

    std::vector<State> kernelOf(State subset) const override;
    void gather(State subset, Budget &budget);
    void prepare(const Gathered &gathered, Budget &budget);
    void enqueueScratch(Successor successor);
    State number(const Successor &successor, std::span<const std::byte> kernel);

    Trap m_trap;
    const Nfa *m_nfa;
    /// For the first transition of each bundle, how many it has.
    IdVector<Bundle, std::uint32_t> m_bundleSizes;
    SequenceTable<State, std::byte> m_sets;
    StateFlags m_finals;
    SequenceTable<Union, Bundle> m_unions;
    IdVector<Union, State> m_setOfUnion;
    IdVector<Symbol, Gathered> m_gathered;
    std::vector<Successor> m_successors;
    Rows<std::byte> m_waiting;
    std::vector<State> m_scratch;
};

} // namespace nerode
