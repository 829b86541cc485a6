#include "core/algorithms/decide/pumping.h"

#include "core/algorithms/construct/reverse.h"

#include <algorithm>
#include <map>

namespace nerode {
namespace {

/// Shortest paths from some states.
class PathForest
{
public:
    static constexpr std::size_t unreached = std::numeric_limits<std::uint32_t>::max();

    explicit PathForest(const Nfa &nfa)
        : m_nfa(&nfa)
        , m_depths(nfa.stateCount(), unreached)
        , m_arrivals(nfa.stateCount())
        , m_isClosed(nfa.stateCount())
    {}

    /// Takes a state out, and with it each that nothing enters any more, which can be on no loop.
    void close(State state, IdVector<State, std::uint32_t> &entryCounts, Budget &budget)
    {
        for (std::vector pending{state}; !pending.empty();) {
            const State closing = pending.back();
            pending.pop_back();
            if (isClosed(closing)) {
                continue;
            }
            m_isClosed[closing] = true;
            for (const Arc &arc : m_nfa->arcs(closing)) {
                budget.spend();
                if (--entryCounts[arc.target] == 0) {
                    pending.push_back(arc.target);
                }
            }
        }
    }

    bool isClosed(State state) const { return m_isClosed[state]; }

    void grow(const std::vector<State> &roots, std::size_t deepest, Budget &budget)
    {
        std::ranges::for_each(m_found, [this](State state) { m_depths[state] = unreached; });
        m_found = roots;
        std::ranges::for_each(m_found, [this](State state) { m_depths[state] = 0; });
        for (std::size_t next = 0; next < m_found.size() && m_depths[m_found[next]] < deepest; ++next) {
            const State source = m_found[next];
            for (const Arc &arc : m_nfa->arcs(source)) {
                budget.spend();
                if (m_depths[arc.target] == unreached && !isClosed(arc.target)) {
                    m_depths[arc.target] = m_depths[source] + 1;
                    m_arrivals[arc.target] = {source, arc.symbol, arc.target};
                    m_found.push_back(arc.target);
                }
            }
        }
    }

    std::size_t depthOf(State state) const { return m_depths[state]; }

    /// From the state back to its root.
    std::vector<Transition> pathBack(State state) const
    {
        std::vector<Transition> path;
        for (; m_depths[state] > 0; state = path.back().source) {
            path.push_back(m_arrivals[state]);
        }
        return path;
    }

private:
    const Nfa *m_nfa;
    IdVector<State, std::size_t> m_depths;
    IdVector<State, Transition> m_arrivals;
    StateFlags m_isClosed;
    std::vector<State> m_found;
};

/// Forwards. `backwards` is the automaton reversed. Empty if there is none of at most `longest` symbols.
std::vector<Transition> shortestLoop(State state, std::size_t longest, const Nfa &backwards, PathForest &forest,
                                     Budget &budget)
{
    forest.grow({state}, longest - 1, budget);
    const std::span<const Arc> entries = backwards.arcs(state);
    const auto last = std::ranges::min_element(entries, {}, [&](const Arc &arc) { return forest.depthOf(arc.target); });
    if (last == entries.end() || forest.depthOf(last->target) >= longest) {
        return {};
    }
    std::vector<Transition> loop = forest.pathBack(last->target);
    std::ranges::reverse(loop);
    loop.push_back({last->target, last->symbol, state});
    return loop;
}

/// The loop for which `through(state)`, the way to its state and on to the end, and its own length are least together.
/// A state that has been tried is closed: a later one on a loop with it could do no better.
template <class Through>
std::vector<Transition> bestLoopOf(const Nfa &nfa, const Nfa &backwards, const Through &through, Budget &budget)
{
    PathForest loops(nfa);
    std::vector<State> states = statesIn(StateFlags(nfa.stateCount(), true));
    std::ranges::stable_sort(states, {}, [&](State state) {
        budget.spend();
        return through(state);
    });
    IdVector<State, std::uint32_t> entryCounts;
    for (const State state : nfa.states()) {
        entryCounts.append(static_cast<std::uint32_t>(backwards.arcs(state).size()));
    }
    std::size_t bestLength = PathForest::unreached;
    std::vector<Transition> bestLoop;
    for (const State state :
         states | std::views::take_while([&](State each) { return through(each) + 1 < bestLength; })) {
        if (!loops.isClosed(state) && entryCounts[state] > 0) {
            std::vector<Transition> loop =
                shortestLoop(state, bestLength - through(state) - 1, backwards, loops, budget);
            if (!loop.empty()) {
                bestLength = through(state) + loop.size();
                bestLoop = std::move(loop);
            }
        }
        loops.close(state, entryCounts, budget);
    }
    return bestLoop;
}

} // namespace

Word Pumping::pumped(std::size_t times) const
{
    const std::span<const Symbol> symbols = word;
    Word result;
    std::ranges::copy(symbols.first(loopStart), std::back_inserter(result));
    for (std::size_t round = 0; round < times; ++round) {
        std::ranges::copy(symbols.subspan(loopStart, loopEnd - loopStart), std::back_inserter(result));
    }
    std::ranges::copy(symbols.subspan(loopEnd), std::back_inserter(result));
    return result;
}

std::vector<State> acceptingRun(const Nfa &nfa, const Word &word, Budget &budget)
{
    // For each place, the states that are reached there, each with one before it.
    constexpr std::size_t bytesPerEntry = 48;
    std::vector<std::map<State, State>> layers(1);
    std::ranges::for_each(nfa.initials(), [&](State state) { layers.front().emplace(state, noState); });
    std::size_t entryCount = 0;
    for (const Symbol symbol : word) {
        std::map<State, State> next;
        for (const auto &[source, before] : layers.back()) {
            std::ranges::for_each(nfa.arcs(source, symbol),
                                  [&next, from = source](const Arc &arc) { next.emplace(arc.target, from); });
        }
        budget.spend(16 * next.size());
        budget.requireMemory((entryCount += next.size() + 1) * bytesPerEntry);
        layers.push_back(std::move(next));
    }
    const auto end = std::ranges::find_if(layers.back(), [&](const auto &entry) { return nfa.isFinal(entry.first); });
    if (end == layers.back().end()) {
        return {};
    }
    std::vector<State> run(layers.size(), end->first);
    for (std::size_t place = word.size(); place > 0; --place) {
        run[place - 1] = layers[place].at(run[place]);
    }
    return run;
}

std::optional<Pumping> findLoop(const Word &word, std::vector<State> run)
{
    std::map<State, std::size_t> firstVisits;
    for (std::size_t place = 0; place < run.size(); ++place) {
        if (const auto [visit, isNew] = firstVisits.emplace(run[place], place); !isNew) {
            return Pumping{word, std::move(run), visit->second, place};
        }
    }
    return std::nullopt;
}

std::optional<Pumping> findShortestPumping(const Nfa &nfa, Budget &budget)
{
    const Nfa backwards = reverse(nfa, budget);
    PathForest ins(nfa);
    PathForest outs(backwards);
    ins.grow(nfa.initials(), PathForest::unreached, budget);
    outs.grow(backwards.initials(), PathForest::unreached, budget);
    const auto through = [&](State state) { return ins.depthOf(state) + outs.depthOf(state); };
    const std::vector<Transition> bestLoop = bestLoopOf(nfa, backwards, through, budget);
    if (bestLoop.empty()) {
        return std::nullopt;
    }
    const State pivot = bestLoop.front().source;
    std::vector<Transition> path = ins.pathBack(pivot);
    std::ranges::reverse(path);
    path.insert(path.end(), bestLoop.begin(), bestLoop.end());
    for (const Transition &turned : outs.pathBack(pivot)) {
        path.push_back({turned.target, turned.symbol, turned.source});
    }
    Word word;
    std::vector run{path.front().source};
    std::ranges::transform(path, std::back_inserter(word), &Transition::symbol);
    std::ranges::transform(path, std::back_inserter(run), &Transition::target);
    return findLoop(word, std::move(run));
}

} // namespace nerode
