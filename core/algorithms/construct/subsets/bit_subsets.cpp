#include "core/algorithms/construct/subsets/bit_subsets.h"

#include <bit>

namespace nerode {
namespace {

constexpr std::size_t wordBits = 64;
constexpr std::size_t byteBits = 8;
constexpr std::size_t byteValues = 256;

std::size_t wordsFor(std::size_t entryCount)
{
    return std::max<std::size_t>(1, (entryCount + wordBits - 1) / wordBits);
}

std::size_t moveRowsFor(std::size_t entryCount)
{
    return (entryCount + byteBits - 1) / byteBits * byteValues;
}

std::uint64_t hashOfBits(std::span<const std::uint64_t> set)
{
    return std::accumulate(set.begin(), set.end(), std::uint64_t{0}, mixed);
}

void unite(std::uint64_t *into, const std::uint64_t *from, std::size_t count)
{
    for (std::size_t word = 0; word < count; ++word) {
        into[word] |= from[word];
    }
}

} // namespace

bool BitSubsets::suit(std::size_t entryCount, std::size_t symbolCount)
{
    constexpr std::size_t maxEntries = 512;
    constexpr std::size_t maxTableWords = 512UL * 1024;
    return entryCount <= maxEntries && moveRowsFor(entryCount) * symbolCount * wordsFor(entryCount) <= maxTableWords;
}

BitSubsets::BitSubsets(const Nfa &nfa, Kernels kernels, Trap trap, Budget &budget)
    : SubsetTable(std::move(kernels))
    , m_trap(trap)
    , m_width(wordsFor(this->kernels().entries().size()))
    , m_rowWidth(m_width * nfa.alphabet().size())
    , m_accepting(m_width)
{
    fillMoves(nfa, budget);

    std::vector<State> states = this->kernels().entries();
    std::erase_if(states, [this](State state) { return !this->kernels().accepts(state); });
    setBits(states, m_accepting.begin());

    states = nfa.initials();
    this->kernels().toKernel(states);
    FlatArray<std::uint64_t> start(m_width);
    setBits(states, start.begin());
    intern(start, hashOfBits(start));
}

bool BitSubsets::isFinal(State subset) const
{
    const Bits set = bitsOf(subset);
    std::uint64_t common = 0;
    for (std::size_t word = 0; word < m_width; ++word) {
        common |= set[word] & m_accepting[word];
    }
    return common != 0;
}

void BitSubsets::follow(State first, std::size_t count, Budget &budget, std::vector<State> &targets)
{
    m_successors.clear();
    m_successors.resize(count * m_rowWidth, 0);
    for (std::size_t index = 0; index < count; ++index) {
        addMovesOf(bitsOf(idAt<State>(indexOf(first) + index)), m_successors.begin() + (index * m_rowWidth));
    }
    indexDirectlyIfDense();
    if (m_direct.empty()) {
        internByHash(first, targets);
    } else {
        internDirectly(targets);
    }
    budget.spend(m_successors.size() * m_width);
}

void BitSubsets::internByHash(State first, std::vector<State> &targets)
{
    m_hashes.clear();
    for (std::size_t place = 0; place < m_successors.size(); place += m_width) {
        m_hashes.push_back(hashOfBits({&m_successors[place], m_width}));
        m_index.expect(m_hashes.back());
    }
    for (const std::uint64_t hash : m_hashes) {
        prefetch(bitsOf(m_index.guess(hash).value_or(first)).data());
    }
    for (std::size_t index = 0; index < m_hashes.size(); ++index) {
        const Bits set(&m_successors[index * m_width], m_width);
        const bool isLeftOut = m_trap == Trap::LeaveOut && std::ranges::count(set, 0U) == std::ssize(set);
        targets.push_back(isLeftOut ? noState : intern(set, m_hashes[index]));
    }
}

void BitSubsets::indexDirectlyIfDense()
{
    constexpr std::size_t placesPerSet = 8;
    const std::size_t entryCount = kernels().entries().size();
    if (!m_direct.empty() || entryCount >= wordBits || (std::uint64_t{1} << entryCount) > placesPerSet * size()) {
        return;
    }
    m_index = HashIndex<State>();
    m_direct.resize(std::size_t{1} << entryCount, noState);
    for (const State subset : firstIds<State>(size())) {
        m_direct[m_sets[indexOf(subset)]] = subset;
    }
}

void BitSubsets::internDirectly(std::vector<State> &targets)
{
    for (const std::uint64_t set : m_successors) {
        prefetch(&m_direct[set]);
    }
    for (const std::uint64_t set : m_successors) {
        const bool isLeftOut = m_trap == Trap::LeaveOut && set == 0;
        if (m_direct[set] == noState && !isLeftOut) {
            m_direct[set] = idAt<State>(m_sets.size());
            m_sets.push_back(set);
        }
        targets.push_back(isLeftOut ? noState : m_direct[set]);
    }
}

void BitSubsets::finish()
{
    m_index = HashIndex<State>();
    m_direct = {};
    m_moves = {};
}

std::vector<State> BitSubsets::kernelOf(State subset) const
{
    std::vector<State> kernel;
    const Bits set = bitsOf(subset);
    for (std::size_t word = 0; word < m_width; ++word) {
        for (std::uint64_t rest = set[word]; rest != 0; rest &= rest - 1) {
            kernel.push_back(kernels().entries()[(word * wordBits) + static_cast<std::size_t>(std::countr_zero(rest))]);
        }
    }
    return kernel;
}

void BitSubsets::setBits(std::span<const State> kernel, std::uint64_t *bits) const
{
    const std::vector<State> &entries = kernels().entries();
    for (const State state : kernel) {
        const auto bit = static_cast<std::size_t>(std::ranges::lower_bound(entries, state) - entries.begin());
        bits[bit / wordBits] |= std::uint64_t{1} << (bit % wordBits);
    }
}

void BitSubsets::fillMoves(const Nfa &nfa, Budget &budget)
{
    const std::vector<State> &entries = kernels().entries();
    m_moves.resize(moveRowsFor(entries.size()) * m_rowWidth, 0);
    for (std::size_t bit = 0; bit < entries.size(); ++bit) {
        std::uint64_t *rows = m_moves.begin() + (bit / byteBits * byteValues * m_rowWidth);
        const std::size_t value = std::size_t{1} << (bit % byteBits);
        std::uint64_t *own = rows + (value * m_rowWidth);
        std::vector<State> set{entries[bit]};
        kernels().toSet(set);
        for (const Symbol symbol : nfa.alphabet().symbols()) {
            std::vector<State> targets = nfa.targets(set, symbol);
            kernels().toKernel(targets);
            setBits(targets, own + (indexOf(symbol) * m_width));
            budget.spend(set.size() + targets.size());
        }
        // The values whose highest bit this is.
        for (std::size_t lower = 1; lower < value; ++lower) {
            unite(own + (lower * m_rowWidth), own, m_rowWidth);
            unite(own + (lower * m_rowWidth), rows + (lower * m_rowWidth), m_rowWidth);
        }
    }
}

void BitSubsets::addMovesOf(Bits set, std::uint64_t *successors) const
{
    const std::size_t rowWidth = m_rowWidth;
    for (std::size_t word = 0; word < set.size(); ++word) {
        std::size_t firstRow = word * byteBits * byteValues;
        for (std::uint64_t rest = set[word]; rest != 0; rest >>= byteBits, firstRow += byteValues) {
            unite(successors, m_moves.begin() + ((firstRow + (rest % byteValues)) * rowWidth), rowWidth);
        }
    }
}

State BitSubsets::intern(Bits set, std::uint64_t hash)
{
    const auto [subset, isNew] =
        m_index.findOrAdd(hash, [&](State id) { return std::ranges::mismatch(set, bitsOf(id)).in1 == set.end(); });
    if (isNew) {
        m_sets.append(set);
    }
    return subset;
}

} // namespace nerode
