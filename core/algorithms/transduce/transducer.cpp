#include "core/algorithms/transduce/transducer.h"

namespace nerode {
namespace {

TextWord symbolAt(const TextWord &word, std::size_t position)
{
    return position < word.size() ? TextWord{word[position]} : TextWord();
}

/// A label with the same moves, which reads and writes nothing.
Label withoutWords(const Label &label)
{
    Label bare{{}, label.fields};
    for (Field &field : bare.fields) {
        if (auto *word = std::get_if<TextWord>(&field)) {
            word->clear();
        }
    }
    return bare;
}

/// `piecesOf` gives the labels of the chain that takes a label's place.
Machine chained(const Machine &machine, Budget &budget,
                const std::function<std::vector<Label>(const Label &)> &piecesOf)
{
    MachineBuilder builder(machine.inputs, budget);
    builder.addStatesOf(machine);
    for (const auto &[source, symbol, target] : machine.nfa.transitions()) {
        const std::vector<Label> pieces = piecesOf(machine.labels[symbol]);
        State from = source;
        for (const Label &piece : pieces) {
            const State to = &piece == &pieces.back() ? target : builder.addState(false, false);
            builder.add(std::exchange(from, to), piece, to);
        }
    }
    return std::move(builder).finish();
}

template <class Image>
Alphabet symbolsWithImages(const std::map<std::string, Image> &images)
{
    const auto symbols = images | std::views::keys;
    return Alphabet({symbols.begin(), symbols.end()});
}

} // namespace

const TextWord &wordOn(Side side, const Label &label)
{
    return side == Side::Input ? label.read : outputOf(label);
}

Machine asTransducer(const Machine &machine, Budget &budget)
{
    MachineBuilder builder(machine.inputs, budget);
    const auto writesAtOnce = [&](State state) { return !machine.outputs[state].empty(); };
    const bool needsStart = std::ranges::any_of(machine.nfa.initials(), writesAtOnce);
    for (const State state : machine.nfa.states()) {
        builder.addState(machine.nfa.isInitial(state) && !needsStart, machine.nfa.isFinal(state));
        for (const Arc &arc : machine.nfa.arcs(state)) {
            builder.add(state, labelWriting(machine.labelOf(arc).read, machine.writtenBy(arc)), arc.target);
        }
    }
    if (needsStart) {
        const State start = builder.addState(true, false);
        for (const State state : machine.nfa.initials()) {
            builder.add(start, labelWriting({}, machine.outputs[state]), state);
        }
    }
    return std::move(builder).finish();
}

Machine spelledOut(const Machine &machine, Side side, Budget &budget)
{
    return chained(machine, budget, [side](const Label &label) {
        const TextWord &word = wordOn(side, label);
        std::vector<Label> pieces(std::max<std::size_t>(1, word.size()), withoutWords(label));
        // What is read comes before what is written.
        (side == Side::Input ? pieces.back() : pieces.front()) = label;
        for (std::size_t index = 0; index < pieces.size(); ++index) {
            Label &piece = pieces[index];
            (side == Side::Input ? piece.read : std::get<TextWord>(piece.fields.front())) = symbolAt(word, index);
        }
        return pieces;
    });
}

Machine spelledOut(const Machine &machine, Budget &budget)
{
    return chained(machine, budget, [](const Label &label) {
        std::vector<Label> pieces;
        while (pieces.size() < std::max({std::size_t{1}, label.read.size(), outputOf(label).size()})) {
            pieces.push_back(
                labelWriting(symbolAt(label.read, pieces.size()), symbolAt(outputOf(label), pieces.size())));
        }
        return pieces;
    });
}

Machine inverse(const Machine &transducer, Budget &budget)
{
    MachineBuilder builder(transducer.outputAlphabet(), budget);
    builder.addStatesOf(transducer);
    for (const auto &[source, symbol, target] : transducer.nfa.transitions()) {
        builder.add(source, labelWriting(outputOf(transducer.labels[symbol]), transducer.labels[symbol].read), target);
    }
    return std::move(builder).finish();
}

Nfa projection(const Machine &transducer, Side side, Budget &budget)
{
    Morphism morphism;
    for (const Symbol symbol : transducer.labels.ids()) {
        morphism.emplace(transducer.nfa.alphabet().text(symbol), wordOn(side, transducer.labels[symbol]));
    }
    const Nfa projected = image(transducer.nfa, morphism, budget);
    return side == Side::Input ? projected.over(transducer.inputs) : projected;
}

Machine identityOn(const Nfa &nfa, Budget &budget)
{
    MachineBuilder builder(nfa.alphabet(), budget);
    for (const State state : nfa.states()) {
        builder.addState(nfa.isInitial(state), nfa.isFinal(state));
        for (const Arc &arc : nfa.arcs(state)) {
            builder.add(state, labelWriting(nfa.alphabet().label(arc.symbol), nfa.alphabet().label(arc.symbol)),
                        arc.target);
        }
    }
    return std::move(builder).finish();
}

Machine transducerOf(const Morphism &morphism, Budget &budget)
{
    MachineBuilder builder(symbolsWithImages(morphism), budget);
    const State state = builder.addState(true, true);
    for (const auto &[symbol, word] : morphism) {
        builder.add(state, labelWriting({symbol}, word), state);
    }
    return std::move(builder).finish();
}

Machine transducerOf(const std::map<std::string, Nfa> &substitution, Budget &budget)
{
    MachineBuilder builder(symbolsWithImages(substitution), budget);
    const State hub = builder.addState(true, true);
    for (const auto &[read, language] : substitution) {
        IdVector<State, State> copies;
        while (copies.size() < language.stateCount()) {
            copies.append(builder.addState(false, false));
        }
        for (const auto &[source, symbol, target] : language.transitions()) {
            builder.add(copies[source], labelWriting({}, language.alphabet().label(symbol)), copies[target]);
        }
        for (const State state : language.initials()) {
            builder.add(hub, labelWriting({read}, {}), copies[state]);
        }
        for (const State state : language.finalStates()) {
            builder.add(copies[state], labelWriting({}, {}), hub);
        }
    }
    return std::move(builder).finish();
}

Decomposition decompose(const Machine &transducer)
{
    Morphism read;
    Morphism write;
    const auto nameOf = [](Symbol symbol) { return "t" + std::to_string(indexOf(symbol) + 1); };
    for (const Symbol symbol : transducer.labels.ids()) {
        read.emplace(nameOf(symbol), transducer.labels[symbol].read);
        write.emplace(nameOf(symbol), outputOf(transducer.labels[symbol]));
    }
    const Alphabet names = symbolsWithImages(read);
    std::vector<Transition> transitions = transducer.nfa.transitions();
    for (Transition &transition : transitions) {
        transition.symbol = names.find(nameOf(transition.symbol)).value_or(epsilon);
    }
    return {read, Nfa(names, transducer.nfa.initials(), transducer.nfa.finals(), transitions), write};
}

} // namespace nerode
