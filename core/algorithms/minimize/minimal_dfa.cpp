#include "core/algorithms/minimize/minimal_dfa.h"

#include "core/algorithms/construct/trim.h"
#include "core/algorithms/graph/reachability.h"
#include "core/algorithms/minimize/fast/acyclic.h"
#include "core/algorithms/minimize/fast/hashed_rounds.h"
#include "core/algorithms/minimize/fast/stabilize.h"

namespace nerode {
namespace {

/// The states that accept the same words.
struct Classes
{
    Partition partition;
    /// The block of the states that accept no word. It may be empty.
    Block dead{};
};

Partition refinedBlocks(const Nfa &dfa, Budget &budget)
{
    return stabilize(dfa, hashedRounds(dfa, budget), budget);
}

Classes classesOfComplete(const Nfa &dfa, Budget &budget)
{
    Partition partition = refinedBlocks(dfa, budget);
    const auto isDead = [&](State state) {
        const auto stays = [&](const Arc &arc) { return partition.blockOf[arc.target] == partition.blockOf[state]; };
        return std::ranges::all_of(dfa.arcs(state), stays) && !dfa.isFinal(state);
    };
    const auto states = dfa.states();
    const auto found = std::ranges::find_if(states, isDead);
    const Block dead = found != states.end() ? partition.blockOf[*found] : idAt<Block>(partition.blockCount++);
    return {std::move(partition), dead};
}

/// A transition into a dead state is as good as none, so those go first.
Classes classesOfPartial(const Nfa &dfa, Budget &budget)
{
    if (std::optional<Partition> partition = acyclicBlocks(dfa, budget)) {
        return {std::move(*partition), Block{0}};
    }
    const SubAutomaton live = keepOnly(dfa, liveStates(dfa, budget));
    const Partition liveBlocks = refinedBlocks(live.nfa, budget);
    const auto dead = idAt<Block>(liveBlocks.blockCount);
    Partition partition{IdVector<State, Block>(dfa.stateCount(), dead), liveBlocks.blockCount + 1};
    for (const State state : live.nfa.states()) {
        partition.blockOf[live.oldStates[state]] = liveBlocks.blockOf[state];
    }
    return {std::move(partition), dead};
}

/// Makes one state of each reachable class, breadth first.
class Merger
{
public:
    Merger(const Nfa &dfa, Classes &classes, Trap trap, Budget &budget)
        : m_dfa(&dfa)
        , m_classes(&classes)
        , m_budget(&budget)
        , m_blocksAreStates(std::ranges::equal(classes.partition.blockOf, firstIds<Block>(dfa.stateCount())))
        , m_keepsTrap(trap == Trap::Keep || blockOf(dfa.initials().front()) == classes.dead)
        , m_stateOfBlock(classes.partition.blockCount, noState)
    {}

    Minimized run() &&
    {
        const State initial = m_dfa->initials().front();
        imageOf(blockOf(initial), initial);
        StateFlags finals;
        for (std::size_t next = 0; next < m_queue.size(); ++next) {
            lookAhead(next);
            const bool isTrap = idAt<State>(next) == m_stateOfBlock[m_classes->dead];
            finals.append(!isTrap && m_dfa->isFinal(m_queue[next]));
            addRow(isTrap ? std::span<const Arc>() : m_dfa->arcs(m_queue[next]));
        }
        return {Nfa(m_dfa->alphabet(), {State{0}}, std::move(finals), std::move(m_rows)),
                std::move(m_classes->partition.blockOf), std::move(m_stateOfBlock)};
    }

private:
    Block blockOf(State state) const
    {
        return m_blocksAreStates ? idAt<Block>(indexOf(state)) : m_classes->partition.blockOf[state];
    }

    /// Each stage fetches what the next one reads.
    void lookAhead(std::size_t next) const
    {
        m_dfa->rows().expectAfter(std::span<const State>(m_queue), next);
        if (next + 16 >= m_queue.size()) {
            return;
        }
        for (const Arc &arc : m_blocksAreStates ? std::span<const Arc>() : m_dfa->arcs(m_queue[next + 16])) {
            prefetch(&m_classes->partition.blockOf[arc.target]);
        }
        for (const Arc &arc : m_dfa->arcs(m_queue[next + 8])) {
            prefetch(&m_stateOfBlock[blockOf(arc.target)]);
        }
    }

    State imageOf(Block block, State member)
    {
        State &image = m_stateOfBlock[block];
        if (image == noState) {
            image = idAt<State>(m_queue.size());
            m_queue.push_back(member);
        }
        return image;
    }

    void addRow(std::span<const Arc> arcs)
    {
        std::size_t nextSymbol = 0;
        const auto fillGapsBefore = [&](std::size_t end) {
            for (; m_keepsTrap && nextSymbol < end; ++nextSymbol) {
                m_rows.add({idAt<Symbol>(nextSymbol), imageOf(m_classes->dead, State{0})});
            }
            nextSymbol = end + 1;
        };
        for (const Arc &arc : arcs) {
            if (const Block block = blockOf(arc.target); block != m_classes->dead) {
                fillGapsBefore(indexOf(arc.symbol));
                m_rows.add({arc.symbol, imageOf(block, arc.target)});
            }
        }
        fillGapsBefore(m_dfa->alphabet().size());
        m_rows.endRow();
        m_budget->spend(1 + (m_keepsTrap ? m_dfa->alphabet().size() : arcs.size()));
        m_budget->requireStates(m_rows.size());
        m_budget->requireMemory(m_rows.bytes());
    }

    const Nfa *m_dfa;
    Classes *m_classes;
    Budget *m_budget;
    /// As in a DFA that is minimal already. It saves a cache miss for each transition.
    bool m_blocksAreStates;
    bool m_keepsTrap;
    IdVector<Block, State> m_stateOfBlock;
    /// A member of each class that has been reached. The trap's is any state.
    FlatArray<State> m_queue;
    Rows<Arc> m_rows;
};

} // namespace

Minimized minimize(const Nfa &dfa, Trap trap, Budget &budget)
{
    Classes classes = dfa.isComplete() ? classesOfComplete(dfa, budget) : classesOfPartial(dfa, budget);
    return Merger(dfa, classes, trap, budget).run();
}

Dfa minimalDfa(const Nfa &nfa, Budget &budget)
{
    if (nfa.isDeterministic()) {
        return Dfa::fromDeterministic(minimize(nfa, Trap::Keep, budget).automaton);
    }
    const Nfa dfa = determinize(nfa, Trap::Keep, budget).dfa.toNfa();
    return Dfa::fromDeterministic(minimize(dfa, Trap::Keep, budget).automaton);
}

} // namespace nerode
