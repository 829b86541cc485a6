#include "core/algorithms/transduce/sequential.h"

#include "core/algorithms/minimize/fast/stabilize.h"
#include "core/base/sequence_table.h"

#include <cassert>

namespace nerode {
namespace {

/// States with equal keys share a block. `old` blocks are never joined, and each one's first part keeps its number.
template <class KeyOf>
Partition splitBy(const Partition &old, Budget &budget, const KeyOf &keyOf)
{
    std::map<std::pair<Block, decltype(keyOf(State{}))>, Block> blocks;
    IdVector<Block, bool> isTaken(old.blockCount);
    Partition split{{}, old.blockCount};
    for (const State state : old.blockOf.ids()) {
        const Block block = old.blockOf[state];
        const auto [entry, isNew] = blocks.try_emplace({block, keyOf(state)}, block);
        if (isNew && isTaken[block]) {
            entry->second = idAt<Block>(split.blockCount++);
        }
        isTaken[block] = true;
        split.blockOf.append(entry->second);
        budget.spend(64);
    }
    return split;
}

Partition splitByOutput(const Machine &machine, Budget &budget)
{
    return splitBy({IdVector<State, Block>(machine.nfa.stateCount()), 1}, budget,
                   [&](State state) { return machine.outputs[state]; });
}

} // namespace

Machine toMealy(const Machine &moore, Budget &budget)
{
    MachineBuilder builder(moore.inputs, budget);
    for (const State state : moore.nfa.states()) {
        builder.addState(moore.nfa.isInitial(state), true);
    }
    for (const auto &[source, symbol, target] : moore.nfa.transitions()) {
        builder.add(source, labelWriting(moore.labels[symbol].read, moore.outputs[target]), target);
    }
    return std::move(builder).finish();
}

DerivedMachine toMoore(const Machine &mealy, Budget &budget)
{
    MachineBuilder builder(mealy.inputs, budget);
    std::map<std::pair<State, TextWord>, State> copies;
    Rows<State> origins;
    const auto copyOf = [&](State state, const TextWord &output) {
        const auto [entry, isNew] = copies.try_emplace({state, output});
        if (isNew) {
            entry->second = builder.addState(output.empty() && mealy.nfa.isInitial(state), true, output);
            origins.append({&state, 1});
        }
        return entry->second;
    };
    std::ranges::for_each(mealy.nfa.initials(), [&](State state) { copyOf(state, {}); });
    for (std::size_t index = 0; index < origins.size(); ++index) {
        for (const Arc &arc : mealy.nfa.arcs(origins[index].front())) {
            builder.add(idAt<State>(index), {mealy.labelOf(arc).read},
                        copyOf(arc.target, outputOf(mealy.labelOf(arc))));
        }
    }
    return {std::move(builder).finish(), std::move(origins)};
}

Partition equivalentStates(const Machine &machine, Budget &budget)
{
    return stabilize(machine.nfa, splitByOutput(machine, budget), budget);
}

Partition equivalentStatesByRounds(const Machine &machine, Budget &budget, const Observer<Partition> &observer)
{
    Partition blocks = splitBy(splitByOutput(machine, budget), budget, [&](State state) {
        const auto labels = machine.nfa.arcs(state) | std::views::transform(&Arc::symbol);
        return std::vector(labels.begin(), labels.end());
    });
    for (std::size_t countBefore = 0;;) {
        if (observer) {
            observer(blocks);
        }
        if (std::exchange(countBefore, blocks.blockCount) == blocks.blockCount) {
            return blocks;
        }
        blocks = splitBy(blocks, budget, [&](State state) {
            std::vector<Block> targets;
            std::ranges::transform(machine.nfa.arcs(state), std::back_inserter(targets),
                                   [&](const Arc &arc) { return blocks.blockOf[arc.target]; });
            return targets;
        });
    }
}

DerivedMachine mergeStates(const Machine &machine, const Partition &blocks, Budget &budget)
{
    assert(machine.nfa.initials().size() == 1);
    const Rows<State> members = blocks.members();
    MachineBuilder builder(machine.inputs, budget);
    IdVector<Block, State> stateOfBlock(blocks.blockCount, noState);
    Rows<State> origins;
    const auto merged = [&](State state) {
        const Block block = blocks.blockOf[state];
        if (stateOfBlock[block] == noState) {
            stateOfBlock[block] = builder.addState(origins.size() == 0, true, machine.outputs[state]);
            origins.append(members[indexOf(block)]);
        }
        return stateOfBlock[block];
    };
    merged(machine.nfa.initials().front());
    for (std::size_t index = 0; index < origins.size(); ++index) {
        for (const Arc &arc : machine.nfa.arcs(origins[index].front())) {
            builder.add(idAt<State>(index), machine.labelOf(arc), merged(arc.target));
        }
    }
    return {std::move(builder).finish(), std::move(origins)};
}

std::optional<TextWord> separatingInput(const Machine &first, const Machine &second, Budget &budget)
{
    assert(first.isDeterministic() && second.isDeterministic());
    const std::array start{first.nfa.initials().front(), second.nfa.initials().front()};
    if (first.outputs[start[0]] != second.outputs[start[1]]) {
        return TextWord();
    }
    SequenceTable<State, State> pairs;
    pairs.intern(start);
    // For each pair, the one before it and the symbol from there.
    std::vector<std::pair<std::size_t, std::string_view>> ways(1);
    for (std::size_t index = 0; index < pairs.size(); ++index) {
        std::map<std::string_view, std::array<const Arc *, 2>> arcs;
        for (const std::size_t side : {0U, 1U}) {
            const Machine &machine = side == 0 ? first : second;
            for (const Arc &arc : machine.nfa.arcs(pairs[idAt<State>(index)][side])) {
                arcs[machine.labelOf(arc).read.front()].at(side) = &arc;
            }
        }
        for (const auto &[symbol, both] : arcs) {
            if (!both[0] || !both[1] || first.writtenBy(*both[0]) != second.writtenBy(*both[1])) {
                TextWord word{std::string(symbol)};
                for (std::size_t pair = index; pair > 0; pair = ways[pair].first) {
                    word.emplace_back(ways[pair].second);
                }
                return TextWord(word.rbegin(), word.rend());
            }
            if (pairs.intern(std::array{both[0]->target, both[1]->target}).isNew) {
                ways.emplace_back(index, symbol);
            }
            budget.spend(64);
        }
        budget.requireStates(pairs.size());
    }
    return std::nullopt;
}

} // namespace nerode
