#include "core/algorithms/transduce/output_run.h"

#include <unordered_map>

namespace nerode {
namespace {

class RunGraph
{
public:
    RunGraph(const Machine &machine, const TextWord &word, Budget &budget)
        : m_machine(&machine)
        , m_word(&word)
        , m_budget(&budget)
        , m_outputs(machine.outputAlphabet())
    {
        for (const State state : machine.nfa.initials()) {
            connect(0, machine.outputs[state], state, 0);
        }
        for (std::size_t index = 1; index < m_nodes.size(); ++index) {
            followArcs(index);
        }
    }

    OutputRun finish() &&
    {
        const auto accepts = [this](const Node &node) {
            return node.state != noState && node.position == m_word->size() && m_machine->nfa.isFinal(node.state);
        };
        const auto last = std::ranges::max_element(m_nodes, {}, [&](const Node &node) {
            return std::tuple(accepts(node), node.position, node.state != noState);
        });
        for (const Node *node = &*last; node->written != nullptr; node = &m_nodes[node->parent]) {
            TextWord &written = m_moments[node->position].written;
            written.insert(written.begin(), node->written->begin(), node->written->end());
        }
        std::size_t stateCount = m_nodes.size();
        std::vector<Transition> transitions;
        for (const Link &link : m_links) {
            Word word;
            std::ranges::transform(*link.written, std::back_inserter(word), [this](const std::string &symbol) {
                return m_outputs.find(symbol).value_or(epsilon);
            });
            appendPath(transitions, idAt<State>(link.from), word, idAt<State>(link.to), stateCount);
            m_budget->spend(16 * (1 + word.size()));
            m_budget->requireMemory(4 * transitions.size() * sizeof(Transition));
        }
        StateFlags finals(stateCount);
        for (std::size_t index = 0; index < m_nodes.size(); ++index) {
            finals[idAt<State>(index)] = accepts(m_nodes[index]);
        }
        const bool isOnlyRun = std::ranges::adjacent_find(m_links, {}, &Link::from) == m_links.end();
        return {std::move(m_moments), accepts(*last), isOnlyRun,
                Nfa(m_outputs, {State{0}}, std::move(finals), transitions)};
    }

private:
    struct Node
    {
        State state = noState;
        std::size_t position = 0;
        // How it was first reached.
        std::size_t parent = 0;
        const TextWord *written = nullptr;
    };

    struct Link
    {
        std::size_t from;
        const TextWord *written;
        std::size_t to;
    };

    void followArcs(std::size_t index)
    {
        const Node node = m_nodes[index];
        const auto rest = std::span(*m_word).subspan(node.position);
        for (const Arc &arc : m_machine->nfa.arcs(node.state)) {
            const TextWord &read = m_machine->labelOf(arc).read;
            m_budget->spend(16);
            if (read.size() <= rest.size() && std::ranges::equal(read, rest.first(read.size()))) {
                connect(index, m_machine->writtenBy(arc), arc.target, node.position + read.size());
                m_moments[node.position + read.size()].taken.push_back({node.state, arc.symbol, arc.target});
            }
        }
    }

    void connect(std::size_t from, const TextWord &written, State state, std::size_t position)
    {
        constexpr std::size_t bytesPerLink = 256;
        const auto [entry, isNew] =
            m_indexes.try_emplace((position * m_machine->nfa.stateCount()) + indexOf(state), m_nodes.size());
        if (isNew) {
            m_nodes.push_back({state, position, from, &written});
            m_moments.resize(std::max(m_moments.size(), position + 1));
            m_moments[position].active.push_back(state);
        }
        m_links.push_back({from, &written, entry->second});
        m_budget->requireMemory(m_links.size() * bytesPerLink);
    }

    const Machine *m_machine;
    const TextWord *m_word;
    Budget *m_budget;
    Alphabet m_outputs;
    /// The first stands before the initial states.
    std::vector<Node> m_nodes{Node()};
    std::vector<Link> m_links;
    std::unordered_map<std::size_t, std::size_t> m_indexes;
    std::vector<OutputRun::Moment> m_moments{OutputRun::Moment()};
};

} // namespace

OutputRun transduce(const Machine &machine, const TextWord &word, Budget &budget)
{
    return RunGraph(machine, word, budget).finish();
}

} // namespace nerode
