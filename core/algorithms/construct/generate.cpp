#include "core/algorithms/construct/generate.h"

#include <random>

namespace nerode {
namespace {

constexpr Symbol letterA{0};
constexpr Symbol letterB{1};
constexpr Symbol letterC{2};

Alphabet firstLetters(std::size_t count)
{
    std::vector<std::string> letters;
    for (char letter = 'a'; letters.size() < count; ++letter) {
        letters.emplace_back(1, letter);
    }
    return Alphabet(std::move(letters));
}

class Sketch
{
public:
    void add(std::size_t from, Symbol symbol, std::size_t to)
    {
        m_transitions.push_back({idAt<State>(from), symbol, idAt<State>(to)});
    }

    void addOnBoth(std::size_t from, std::size_t to)
    {
        add(from, letterA, to);
        add(from, letterB, to);
    }

    /// Any word, then an a, then any `count` symbols.
    void addGuess(std::size_t count)
    {
        addOnBoth(0, 0);
        add(0, letterA, 1);
        for (std::size_t state = 1; state <= count; ++state) {
            addOnBoth(state, state + 1);
        }
    }

    Nfa finish(std::size_t symbolCount, StateFlags finals) const
    {
        return {firstLetters(symbolCount), {State{0}}, std::move(finals), m_transitions};
    }

private:
    std::vector<Transition> m_transitions;
};

StateFlags oneFinal(std::size_t stateCount, std::size_t final)
{
    StateFlags finals(stateCount);
    finals[idAt<State>(final)] = true;
    return finals;
}

/// About half, and at least one. The standard's distributions differ between libraries, so none is used.
StateFlags randomFinals(std::size_t stateCount, std::mt19937 &random)
{
    StateFlags finals = oneFinal(stateCount, random() % stateCount);
    for (const State state : finals.ids()) {
        finals[state] = random() % 2 == 0 || finals[state];
    }
    return finals;
}

} // namespace

Nfa nthFromTheEnd(std::size_t size)
{
    Sketch sketch;
    sketch.addGuess(size - 1);
    return sketch.finish(2, oneFinal(size + 1, size));
}

Nfa complementBlowUp(std::size_t size)
{
    Sketch sketch;
    sketch.addGuess(size - 1);
    sketch.add(size, letterB, size + 1);
    sketch.addOnBoth(size + 1, size + 1);
    return sketch.finish(2, oneFinal(size + 2, size + 1));
}

Nfa quotientBlowUp(std::size_t size)
{
    Sketch sketch;
    for (std::size_t state = 0; state < size; ++state) {
        sketch.add(state, letterA, (state + 1) % size);
        sketch.add(state, letterB, state == 0 ? 0 : (state + 1) % size);
    }
    return sketch.finish(2, oneFinal(size, 0));
}

Nfa allMaps(std::size_t size)
{
    Sketch sketch;
    for (std::size_t state = 0; state < size; ++state) {
        sketch.add(state, letterA, (state + 1) % size);
        sketch.add(state, letterB, state < 2 ? (1 - state) % size : state);
        sketch.add(state, letterC, state == 0 ? 1 % size : state);
    }
    return sketch.finish(3, oneFinal(size, 0));
}

Nfa seededDfa(const RandomShape &shape)
{
    std::mt19937 random(shape.seed);
    Sketch sketch;
    // Each new state takes one of the transitions that the states before it still have free.
    std::vector<std::pair<std::size_t, Symbol>> unused;
    for (std::size_t state = 0; state < shape.stateCount; ++state) {
        if (state > 0) {
            std::swap(unused[random() % unused.size()], unused.back());
            sketch.add(unused.back().first, unused.back().second, state);
            unused.pop_back();
        }
        for (const Symbol symbol : firstIds<Symbol>(shape.symbolCount)) {
            unused.emplace_back(state, symbol);
        }
    }
    for (const auto &[state, symbol] : unused) {
        sketch.add(state, symbol, random() % shape.stateCount);
    }
    return sketch.finish(shape.symbolCount, randomFinals(shape.stateCount, random));
}

Nfa seededNfa(const RandomShape &shape)
{
    std::mt19937 random(shape.seed);
    Sketch sketch;
    for (const Symbol symbol : firstIds<Symbol>(shape.symbolCount)) {
        // The first leaves the initial state.
        for (std::size_t count = 0; 4 * count < 5 * shape.stateCount; ++count) {
            const std::size_t source = count == 0 ? 0 : random() % shape.stateCount;
            sketch.add(source, symbol, random() % shape.stateCount);
        }
    }
    return sketch.finish(shape.symbolCount, randomFinals(shape.stateCount, random));
}

} // namespace nerode
