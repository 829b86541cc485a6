#include "core/algorithms/graph/components.h"

#include <algorithm>

namespace nerode {
namespace {

class ComponentSearch
{
public:
    ComponentSearch(const Rows<State> &successors, Budget &budget)
        : m_successors(&successors)
        , m_budget(&budget)
        , m_lowest(successors.size(), unvisited)
        , m_partition{IdVector<State, Block>(successors.size()), 0}
    {}

    Partition run() &&
    {
        for (const State root : m_lowest.ids()) {
            if (m_lowest[root] == unvisited) {
                enter(root);
            }
            while (!m_path.empty()) {
                advance();
            }
        }
        return std::move(m_partition);
    }

private:
    static constexpr std::uint32_t unvisited = 0;
    static constexpr std::uint32_t finished = std::numeric_limits<std::uint32_t>::max();

    struct Visit
    {
        State state;
        std::uint32_t number;
        std::uint32_t nextEdge;
    };

    void enter(State state)
    {
        m_lowest[state] = ++m_visitCount;
        m_path.push_back({state, m_visitCount, 0});
        m_open.push_back(state);
    }

    void advance()
    {
        m_budget->spend();
        Visit &visit = m_path.back();
        const std::span<const State> targets = (*m_successors)[indexOf(visit.state)];
        if (visit.nextEdge == targets.size()) {
            leave(m_path.takeLast());
        } else if (const State target = targets[visit.nextEdge]; m_lowest[target] == unvisited) {
            enter(target);
        } else {
            m_lowest[visit.state] = std::min(m_lowest[visit.state], m_lowest[target]);
            ++visit.nextEdge;
        }
    }

    void leave(const Visit &visit)
    {
        if (m_lowest[visit.state] != visit.number) {
            return;
        }
        for (State member = noState; member != visit.state;) {
            member = m_open.takeLast();
            m_lowest[member] = finished;
            m_partition.blockOf[member] = idAt<Block>(m_partition.blockCount);
        }
        ++m_partition.blockCount;
    }

    const Rows<State> *m_successors;
    Budget *m_budget;
    /// The least number of an open state that each is known to reach.
    IdVector<State, std::uint32_t> m_lowest;
    Partition m_partition;
    FlatArray<Visit> m_path;
    /// Visited, and not yet in a block.
    FlatArray<State> m_open;
    std::uint32_t m_visitCount = 0;
};

} // namespace

Partition strongComponents(const Rows<State> &successors, Budget &budget)
{
    return ComponentSearch(successors, budget).run();
}

} // namespace nerode
