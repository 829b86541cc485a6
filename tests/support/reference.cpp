#include "tests/support/reference.h"

#include <algorithm>
#include <deque>

namespace nerode::test {

SlowNfa::SlowNfa(const Diagram &diagram)
{
    std::map<StateId, std::size_t> numbers;
    for (const StateId id : diagram.stateIds()) {
        if (diagram.state(id).isInitial) {
            initials.insert(stateCount);
        }
        if (diagram.state(id).isFinal) {
            finals.insert(stateCount);
        }
        numbers[id] = stateCount++;
    }
    const std::vector<std::string> &declared = diagram.properties().declaredAlphabet.texts();
    alphabet.insert(declared.begin(), declared.end());
    for (const auto &[key, edge] : diagram.edges()) {
        for (const Label &label : edge.labels) {
            alphabet.insert(label.read.begin(), label.read.end());
            std::size_t from = numbers[key.from];
            for (std::size_t index = 0; index + 1 < label.read.size(); ++index) {
                moves.push_back({from, label.read[index], stateCount});
                from = stateCount++;
            }
            moves.push_back({from, label.read.empty() ? "" : label.read.back(), numbers[key.to]});
        }
    }
}

SlowNfa::States SlowNfa::closed(States states) const
{
    for (std::size_t size = 0; size != states.size();) {
        size = states.size();
        for (const Move &move : moves) {
            if (move.symbol.empty() && states.contains(move.from)) {
                states.insert(move.to);
            }
        }
    }
    return states;
}

SlowNfa::States SlowNfa::after(const States &states, const std::string &symbol) const
{
    States next;
    for (const Move &move : moves) {
        if (states.contains(move.from) && move.symbol == symbol) {
            next.insert(move.to);
        }
    }
    return closed(next);
}

bool SlowNfa::anyFinal(const States &states) const
{
    return std::ranges::any_of(states, [this](std::size_t state) { return finals.contains(state); });
}

bool SlowNfa::accepts(const TextWord &word) const
{
    States states = start();
    for (const std::string &symbol : word) {
        states = after(states, symbol);
    }
    return anyFinal(states);
}

SlowNfa SlowNfa::startingIn(const States &states) const
{
    SlowNfa copy = *this;
    copy.initials = states;
    return copy;
}

SlowNfa SlowNfa::reversed() const
{
    SlowNfa copy = *this;
    std::swap(copy.initials, copy.finals);
    for (Move &move : copy.moves) {
        std::swap(move.from, move.to);
    }
    return copy;
}

SlowNfa::States SlowNfa::reachableStates() const
{
    SlowNfa silent = *this;
    for (Move &move : silent.moves) {
        move.symbol.clear();
    }
    return silent.start();
}

std::set<SlowNfa::States> SlowNfa::reachableSubsets() const
{
    std::set<States> found{start()};
    for (std::deque<States> pending{start()}; !pending.empty(); pending.pop_front()) {
        for (const std::string &symbol : alphabet) {
            if (const States next = after(pending.front(), symbol); found.insert(next).second) {
                pending.push_back(next);
            }
        }
    }
    return found;
}

std::size_t SlowNfa::classCount() const
{
    std::vector<SlowNfa> representatives;
    for (const States &subset : reachableSubsets()) {
        const SlowNfa candidate = startingIn(subset);
        if (std::ranges::all_of(representatives,
                                [&](const SlowNfa &known) { return firstDifference(known, candidate).has_value(); })) {
            representatives.push_back(candidate);
        }
    }
    return representatives.size();
}

bool SlowNfa::isDeterministic() const
{
    std::set<std::pair<std::size_t, std::string>> seen;
    return initials.size() == 1 && std::ranges::all_of(moves, [&](const Move &move) {
               return !move.symbol.empty() && seen.emplace(move.from, move.symbol).second;
           });
}

bool SlowNfa::isComplete() const
{
    std::set<std::pair<std::size_t, std::string>> seen;
    for (const Move &move : moves) {
        if (!move.symbol.empty()) {
            seen.emplace(move.from, move.symbol);
        }
    }
    return seen.size() == stateCount * alphabet.size();
}

std::optional<TextWord> firstWordWhere(const std::vector<SlowNfa> &automata,
                                       const std::function<bool(const Verdicts &)> &condition)
{
    using Configuration = std::vector<SlowNfa::States>;
    std::set<std::string> alphabet;
    Configuration start;
    for (const SlowNfa &nfa : automata) {
        alphabet.insert(nfa.alphabet.begin(), nfa.alphabet.end());
        start.push_back(nfa.start());
    }
    std::set<Configuration> seen{start};
    for (std::deque<std::pair<TextWord, Configuration>> pending(1, {TextWord(), start}); !pending.empty();
         pending.pop_front()) {
        const auto &[word, configuration] = pending.front();
        Verdicts verdicts;
        for (std::size_t index = 0; index < automata.size(); ++index) {
            verdicts.push_back(automata[index].anyFinal(configuration[index]));
        }
        if (condition(verdicts)) {
            return word;
        }
        for (const std::string &symbol : alphabet) {
            Configuration next;
            for (std::size_t index = 0; index < automata.size(); ++index) {
                next.push_back(automata[index].after(configuration[index], symbol));
            }
            if (seen.insert(next).second) {
                pending.emplace_back(word, next).first.push_back(symbol);
            }
        }
    }
    return std::nullopt;
}

std::optional<TextWord> firstDifference(const SlowNfa &one, const SlowNfa &other)
{
    return firstWordWhere({one, other}, [](const Verdicts &verdicts) { return verdicts[0] != verdicts[1]; });
}

std::vector<TextWord> wordsUpTo(std::size_t length, const std::set<std::string> &alphabet)
{
    std::vector<TextWord> words(1);
    for (std::size_t next = 0; next < words.size() && words[next].size() < length; ++next) {
        for (const std::string &symbol : alphabet) {
            TextWord longer = words[next];
            longer.push_back(symbol);
            words.push_back(longer);
        }
    }
    return words;
}

} // namespace nerode::test
