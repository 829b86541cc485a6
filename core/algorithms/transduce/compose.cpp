#include "core/algorithms/transduce/compose.h"

#include "core/model/sequence_table.h"

namespace nerode {

Composition compose(const Machine &first, const Machine &second, Budget &budget,
                    const Observer<CompositionStep> &observer, MachineKind kind)
{
    MachineBuilder builder(kind, first.inputs, budget);
    SequenceTable<State, State> pairs;
    const auto stateOf = [&](State one, State other) {
        const auto [state, isNew] = pairs.intern(std::array{one, other});
        if (isNew) {
            builder.addState(first.nfa.isInitial(one) && second.nfa.isInitial(other),
                             first.nfa.isFinal(one) && second.nfa.isFinal(other));
        }
        return state;
    };
    for (const State one : first.nfa.initials()) {
        std::ranges::for_each(second.nfa.initials(), [&](State other) { stateOf(one, other); });
    }
    for (std::size_t index = 0; index < pairs.size(); ++index) {
        const auto source = idAt<State>(index);
        const State one = pairs[source][0];
        const State other = pairs[source][1];
        const auto add = [&](const Arc *left, const Arc *right) {
            CompositionStep step{source, {}, stateOf(left ? left->target : one, right ? right->target : other), {}, {}};
            if (left) {
                step.label.read = first.labelOf(*left).read;
                step.first = {one, left->symbol, left->target};
            }
            if (right) {
                step.label.write = second.labelOf(*right).write;
                step.second = {other, right->symbol, right->target};
            }
            builder.add(source, step.label, step.target);
            if (observer) {
                observer(std::move(step));
            }
        };
        const auto reading = [&](const TextWord &word) {
            return std::ranges::equal_range(second.nfa.arcs(other), word, {}, [&](const Arc &arc) -> const TextWord & {
                return second.labelOf(arc).read;
            });
        };
        for (const Arc &left : first.nfa.arcs(one)) {
            budget.spend(16);
            if (const TextWord &written = first.labelOf(left).write; written.empty()) {
                add(&left, nullptr);
            } else {
                std::ranges::for_each(reading(written), [&](const Arc &right) { add(&left, &right); });
            }
        }
        std::ranges::for_each(reading({}), [&](const Arc &right) { add(nullptr, &right); });
    }
    return {std::move(builder).finish(), std::move(pairs).takeRows()};
}

} // namespace nerode
