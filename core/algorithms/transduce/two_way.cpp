#include "core/algorithms/transduce/two_way.h"

#include <set>
#include <unordered_map>

namespace nerode {
namespace {

using Configuration = TwoWayRun::Configuration;

auto arcsReading(const Machine &machine, State state, std::string_view symbol)
{
    return machine.nfa.arcs(state) | std::views::filter([&machine, symbol](const Arc &arc) {
               const TextWord &read = machine.labelOf(arc).read;
               return read.size() == 1 && read.front() == symbol;
           });
}

class TwoWayRunner
{
public:
    TwoWayRunner(const Machine &machine, const TextWord &word, Budget &budget)
        : m_machine(&machine)
        , m_word(&word)
        , m_budget(&budget)
    {}

    TwoWayRun run()
    {
        m_run.hasChoices = m_machine->nfa.initials().size() > 1;
        if (!m_machine->nfa.initials().empty() && !findAcceptingRun()) {
            followFirstChoices();
        }
        return std::move(m_run);
    }

private:
    std::size_t keyOf(Configuration now) const { return (now.cell * m_machine->nfa.stateCount()) + indexOf(now.state); }

    std::string_view symbolAt(std::size_t cell) const
    {
        if (cell == 0 || cell > m_word->size()) {
            return cell == 0 ? leftMarker : rightMarker;
        }
        // A marker inside the word is a foreign symbol.
        const std::string &symbol = (*m_word)[cell - 1];
        return symbol == leftMarker || symbol == rightMarker ? std::string_view() : symbol;
    }

    std::vector<Configuration> successors(Configuration now)
    {
        std::vector<Configuration> next;
        for (const Arc &arc : arcsReading(*m_machine, now.state, symbolAt(now.cell))) {
            const bool goesLeft = moveOf(m_machine->labelOf(arc)) == HeadMove::Left;
            if (now.cell != (goesLeft ? 0 : m_word->size() + 1)) {
                next.push_back({arc.target, goesLeft ? now.cell - 1 : now.cell + 1});
            }
        }
        m_run.hasChoices = m_run.hasChoices || next.size() > 1;
        m_budget->spend(32 + m_machine->nfa.arcs(now.state).size());
        return next;
    }

    bool findAcceptingRun()
    {
        constexpr std::size_t bytesPerConfiguration = 128;
        std::vector<Configuration> queue;
        std::unordered_map<std::size_t, std::optional<Configuration>> parents;
        const auto reach = [&](Configuration next, std::optional<Configuration> parent) {
            if (parents.emplace(keyOf(next), parent).second) {
                queue.push_back(next);
                m_budget->requireMemory(queue.size() * bytesPerConfiguration);
            }
        };
        std::ranges::for_each(m_machine->nfa.initials(), [&](State state) { reach({state, 0}, std::nullopt); });
        for (std::size_t index = 0; index < queue.size();) {
            const Configuration now = queue[index++];
            if (now.cell > m_word->size() && m_machine->nfa.isFinal(now.state)) {
                for (std::optional step = now; step; step = parents.at(keyOf(*step))) {
                    m_run.path.push_back(*step);
                }
                std::ranges::reverse(m_run.path);
                m_run.end = TwoWayRun::End::Accepted;
                return true;
            }
            std::ranges::for_each(successors(now), [&](Configuration next) { reach(next, now); });
        }
        return false;
    }

    void followFirstChoices()
    {
        m_run.path = {{m_machine->nfa.initials().front(), 0}};
        for (std::set<std::size_t> seen; seen.insert(keyOf(m_run.path.back())).second;) {
            const Configuration now = m_run.path.back();
            const std::vector<Configuration> next = successors(now);
            if (next.empty()) {
                m_run.end = arcsReading(*m_machine, now.state, symbolAt(now.cell)).empty() ? TwoWayRun::End::Stuck
                                                                                           : TwoWayRun::End::FellOff;
                return;
            }
            m_run.path.push_back(next.front());
        }
        m_run.end = TwoWayRun::End::Loop;
    }

    const Machine *m_machine;
    const TextWord *m_word;
    Budget *m_budget;
    TwoWayRun m_run;
};

class Shepherdson
{
public:
    Shepherdson(const Machine &machine, Budget &budget)
        : m_machine(&machine)
        , m_budget(&budget)
        , m_returning(returningStates(machine))
    {}

    /// Left of ▷ there is nothing, and nothing comes back from there.
    Tuple start() const
    {
        return extended({m_machine->nfa.initials(), std::vector<std::vector<State>>(m_returning.size())}, leftMarker);
    }

    Tuple extended(const Excursions &prefix, std::string_view symbol) const
    {
        Tuple tuple = exitsOf(prefix.arrivals, prefix, symbol);
        // If the head never gets here, the rest does not matter.
        const bool isTrap = tuple.empty();
        for (const State state : m_returning) {
            tuple.push_back(noState);
            std::ranges::copy(isTrap ? Tuple() : exitsOf({state}, prefix, symbol), std::back_inserter(tuple));
        }
        return tuple;
    }

    bool accepts(const Excursions &word) const
    {
        return m_machine->nfa.anyFinal(visits(word.arrivals, word, rightMarker));
    }

private:
    /// The states in which the head can be on the cell after the prefix, before it goes further right.
    std::vector<State> visits(std::vector<State> states, const Excursions &prefix, std::string_view symbol) const
    {
        std::set<State> seen(states.begin(), states.end());
        for (std::size_t index = 0; index < states.size(); ++index) {
            m_budget->spend(32 + m_machine->nfa.arcs(states[index]).size());
            for (const Arc &arc : arcsReading(*m_machine, states[index], symbol)) {
                if (moveOf(m_machine->labelOf(arc)) == HeadMove::Left) {
                    const auto row = static_cast<std::size_t>(std::ranges::lower_bound(m_returning, arc.target)
                                                              - m_returning.begin());
                    std::ranges::copy_if(prefix.exits[row], std::back_inserter(states),
                                         [&](State state) { return seen.insert(state).second; });
                }
            }
        }
        return states;
    }

    std::vector<State> exitsOf(const std::vector<State> &states, const Excursions &prefix,
                               std::string_view symbol) const
    {
        std::set<State> exits;
        for (const State state : visits(states, prefix, symbol)) {
            for (const Arc &arc : arcsReading(*m_machine, state, symbol)) {
                if (moveOf(m_machine->labelOf(arc)) == HeadMove::Right) {
                    exits.insert(arc.target);
                }
            }
        }
        return {exits.begin(), exits.end()};
    }

    const Machine *m_machine;
    Budget *m_budget;
    std::vector<State> m_returning;
};

} // namespace

TwoWayRun runTwoWay(const Machine &machine, const TextWord &word, Budget &budget)
{
    return TwoWayRunner(machine, word, budget).run();
}

Excursions Excursions::of(std::span<const State> tuple)
{
    Excursions table;
    for (const State state : tuple) {
        if (state == noState) {
            table.exits.emplace_back();
        } else {
            (table.exits.empty() ? table.arrivals : table.exits.back()).push_back(state);
        }
    }
    return table;
}

std::vector<State> returningStates(const Machine &machine)
{
    StateFlags returns(machine.nfa.stateCount());
    for (const Arc &arc : machine.nfa.rows().items()) {
        returns[arc.target] = returns[arc.target] || moveOf(machine.labelOf(arc)) == HeadMove::Left;
    }
    return statesIn(returns);
}

TupleAutomaton oneWay(const Machine &machine, Budget &budget, const Observer<ProductStep> &observer)
{
    const Shepherdson tables(machine, budget);
    const auto successors = [&](const Tuple &source, const TupleRules::Emit &emit) {
        const Excursions prefix = Excursions::of(source);
        for (const Symbol symbol : machine.inputs.symbols()) {
            emit(symbol, tables.extended(prefix, machine.inputs.text(symbol)));
        }
    };
    const auto isFinal = [&](const Tuple &tuple) { return tables.accepts(Excursions::of(tuple)); };
    return exploreTuples(machine.inputs, {{tables.start()}, successors, isFinal}, budget, observer);
}

} // namespace nerode
