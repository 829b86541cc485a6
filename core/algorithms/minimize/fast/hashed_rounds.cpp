#include "core/algorithms/minimize/fast/hashed_rounds.h"

#include "core/base/hash_index.h"

#include <bit>
#include <bitset>

namespace nerode {
namespace {

/// Short, so that a million fit the cache. The next round parts most of those that collide.
using Hashes = IdVector<State, std::uint32_t>;

std::uint32_t shortened(std::uint64_t hash)
{
    return static_cast<std::uint32_t>(hash >> 32U);
}

/// It is fastest when called for the states in order.
inline std::uint64_t hashOfSignature(const Nfa &dfa, const Hashes &hashes, State state)
{
    constexpr std::ptrdiff_t lookAhead = 48;
    const Arc *end = std::to_address(dfa.rows().items().end());
    std::uint64_t hash = mixed(0, hashes[state]);
    for (const Arc &arc : dfa.arcs(state)) {
        if (end - &arc > lookAhead) {
            prefetch(&hashes[std::next(&arc, lookAhead)->target]);
        }
        hash = mixed(hash, (std::uint64_t{indexOf(arc.symbol)} << 32U) | hashes[arc.target]);
    }
    return hash;
}

/// Two bits for each bucket of hashes: whether it has one, and whether it has more.
class HashCensus
{
public:
    HashCensus(const Hashes &hashes, std::size_t bucketsPerHash)
        : m_words(std::bit_ceil(1 + (hashes.size() * bucketsPerHash / 64)))
    {
        for (const std::uint32_t hash : hashes) {
            Words &words = m_words[placeOf(hash)];
            words.shared |= words.used & bitOf(hash);
            words.used |= bitOf(hash);
        }
    }

    /// Roughly how many hashes differ.
    std::size_t variety() const
    {
        return std::transform_reduce(m_words.begin(), m_words.end(), std::size_t{0}, std::plus(),
                                     [](const Words &words) { return std::bitset<64>(words.used).count(); });
    }

    bool mayBeShared(std::uint32_t hash) const { return (m_words[placeOf(hash)].shared & bitOf(hash)) != 0; }

private:
    struct Words
    {
        std::uint64_t used = 0;
        std::uint64_t shared = 0;
    };

    std::size_t placeOf(std::uint32_t hash) const { return (hash / 64) & (m_words.size() - 1); }
    static std::uint64_t bitOf(std::uint32_t hash) { return std::uint64_t{1} << (hash % 64); }

    FlatArray<Words> m_words;
};

/// Rounds go on while each adds an eighth to the blocks, so there are O(log n) of them.
void playRounds(const Nfa &dfa, Hashes &hashes, Budget &budget)
{
    Hashes next(dfa.stateCount());
    for (std::size_t before = 0, variety = 1; 8 * variety > 9 * before;) {
        for (const State state : dfa.states()) {
            next[state] = shortened(hashOfSignature(dfa, hashes, state));
            budget.spend(1 + dfa.arcs(state).size());
        }
        std::swap(hashes, next);
        before = std::exchange(variety, HashCensus(hashes, 1).variety());
    }
}

/// With one letter there is one word of each length, so a round can double the length that the hashes cover.
void playDoublingRounds(const Nfa &dfa, Hashes &hashes, Budget &budget)
{
    struct Leap
    {
        std::uint32_t hash;
        State end;
    };
    const auto nowhere = idAt<State>(dfa.stateCount());
    IdVector<State, Leap> leaps(dfa.stateCount() + 1, {0, nowhere});
    for (const State state : dfa.states()) {
        leaps[state] = {hashes[state], dfa.arcs(state).empty() ? nowhere : dfa.arcs(state).front().target};
    }
    IdVector<State, Leap> longer = leaps;
    for (std::size_t length = 1; length < 2 * dfa.stateCount(); length *= 2) {
        for (const State state : leaps.ids()) {
            const Leap first = leaps[state];
            const Leap second = leaps[first.end];
            longer[state] = {shortened(mixed(mixed(length, first.hash), second.hash)), second.end};
        }
        std::swap(leaps, longer);
        budget.spend(dfa.stateCount());
    }
    for (const State state : dfa.states()) {
        hashes[state] = leaps[state].hash;
    }
}

/// States that may share their hash get one more round, with long hashes. The blocks are numbered in order.
Partition blocksBy(const Nfa &dfa, const Hashes &hashes, Budget &budget)
{
    constexpr std::size_t lookAhead = 16;
    const HashCensus census(hashes, 8);
    FlatArray<std::uint64_t> signatures;
    for (const State state : dfa.states()) {
        if (census.mayBeShared(hashes[state])) {
            signatures.push_back(hashOfSignature(dfa, hashes, state));
        }
        budget.spend(1 + dfa.arcs(state).size());
    }
    enum class Signature : std::uint32_t {};
    HashIndex<Signature> index;
    IdVector<Signature, State> firstStates;
    Partition partition;
    std::size_t next = 0;
    for (const State state : dfa.states()) {
        State first = state;
        if (census.mayBeShared(hashes[state])) {
            index.expect(signatures[std::min(next + lookAhead, signatures.size() - 1)]);
            const auto [signature, isNew] = index.findOrAdd(signatures[next++], [&](Signature known) {
                const State other = firstStates[known];
                return hashes[other] == hashes[state] && dfa.isFinal(other) == dfa.isFinal(state);
            });
            first = firstStates[isNew ? firstStates.append(state) : signature];
        }
        partition.blockOf.append(first == state ? idAt<Block>(partition.blockCount++) : partition.blockOf[first]);
        budget.spend();
    }
    return partition;
}

} // namespace

Partition hashedRounds(const Nfa &dfa, Budget &budget)
{
    budget.requireMemory(dfa.bytes() + (dfa.stateCount() * 40));
    Hashes hashes(dfa.stateCount());
    for (const State state : dfa.states()) {
        hashes[state] = dfa.isFinal(state) ? 1 : 2;
    }
    if (dfa.alphabet().size() == 1) {
        playDoublingRounds(dfa, hashes, budget);
    } else {
        playRounds(dfa, hashes, budget);
    }
    return blocksBy(dfa, hashes, budget);
}

} // namespace nerode
