#include "core/algorithms/minimize/fast/acyclic.h"

#include "core/base/sequence_table.h"

namespace nerode {
namespace {

/// A signature is the symbol and the block of each transition to a live state, and one more item if the state is final.
enum class SignatureItem : std::uint32_t {};

class AcyclicWalk
{
public:
    AcyclicWalk(const Nfa &dfa, Budget &budget)
        : m_dfa(&dfa)
        , m_budget(&budget)
        , m_blockOf(dfa.stateCount(), unseen)
    {
        m_signatures.intern({});
    }

    std::optional<Partition> run() &&
    {
        // Most transitions lead to a higher number, so from the end the walks are short, and memory is read in order.
        for (const State state : m_dfa->states() | std::views::reverse) {
            if (m_blockOf[state] == unseen && !walkFrom(state)) {
                return std::nullopt;
            }
        }
        return Partition{std::move(m_blockOf), m_signatures.size()};
    }

private:
    static constexpr Block unseen{std::numeric_limits<std::uint32_t>::max()};
    static constexpr Block onPath{std::numeric_limits<std::uint32_t>::max() - 1};

    /// Returns false if it meets a cycle.
    bool walkFrom(State start)
    {
        enter(start);
        while (!m_path.empty()) {
            Visit &visit = m_path.back();
            if (visit.next == visit.end) {
                leave(m_path.takeLast().state);
                continue;
            }
            const State target = (visit.next++)->target;
            if (m_blockOf[target] == onPath) {
                return false;
            }
            if (m_blockOf[target] == unseen) {
                enter(target);
            }
        }
        return true;
    }

    struct Visit
    {
        State state;
        const Arc *next;
        const Arc *end;
    };

    void enter(State state)
    {
        const std::span<const Arc> arcs = m_dfa->arcs(state);
        m_blockOf[state] = onPath;
        m_path.push_back({state, arcs.data(), arcs.data() + arcs.size()});
    }

    void leave(State state)
    {
        m_signature.clear();
        for (const Arc &arc : m_dfa->arcs(state)) {
            if (m_blockOf[arc.target] != Block{0}) {
                m_signature.push_back(idAt<SignatureItem>(indexOf(arc.symbol)));
                m_signature.push_back(idAt<SignatureItem>(indexOf(m_blockOf[arc.target])));
            }
        }
        if (m_dfa->isFinal(state)) {
            m_signature.push_back({});
        }
        m_blockOf[state] = m_signatures.intern(m_signature).id;
        m_budget->spend(1 + m_signature.size());
    }

    const Nfa *m_dfa;
    Budget *m_budget;
    IdVector<State, Block> m_blockOf;
    SequenceTable<Block, SignatureItem> m_signatures;
    FlatArray<SignatureItem> m_signature;
    FlatArray<Visit> m_path;
};

} // namespace

std::optional<Partition> acyclicBlocks(const Nfa &dfa, Budget &budget)
{
    budget.requireMemory((2 * dfa.bytes()) + (dfa.stateCount() * 40));
    return AcyclicWalk(dfa, budget).run();
}

} // namespace nerode
