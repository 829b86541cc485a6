#include "core/algorithms/transduce/compose.h"

#include "core/base/sequence_table.h"

namespace nerode {

namespace {

class Composer
{
public:
    Composer(const Machine &first, const Machine &second, Budget &budget, Observer<CompositionStep> observer)
        : m_first(&first)
        , m_second(&second)
        , m_budget(&budget)
        , m_observer(std::move(observer))
        , m_builder(first.inputs, budget)
    {}

    Composition run() &&
    {
        for (const State one : m_first->nfa.initials()) {
            std::ranges::for_each(m_second->nfa.initials(), [&](State other) { stateOf(one, other); });
        }
        for (std::size_t index = 0; index < m_pairs.size(); ++index) {
            expand(idAt<State>(index));
        }
        return {std::move(m_builder).finish(), std::move(m_pairs).takeRows()};
    }

private:
    State stateOf(State one, State other)
    {
        const auto [state, isNew] = m_pairs.intern(std::array{one, other});
        if (isNew) {
            m_builder.addState(m_first->nfa.isInitial(one) && m_second->nfa.isInitial(other),
                               m_first->nfa.isFinal(one) && m_second->nfa.isFinal(other));
        }
        return state;
    }

    void expand(State source)
    {
        const std::span<const Arc> readers = m_second->nfa.arcs(m_pairs[source][1]);
        const auto reading = [&](const TextWord &word) {
            return std::ranges::equal_range(
                readers, word, {}, [&](const Arc &arc) -> const TextWord & { return m_second->labelOf(arc).read; });
        };
        for (const Arc &left : m_first->nfa.arcs(m_pairs[source][0])) {
            m_budget->spend(16);
            if (const TextWord &written = outputOf(m_first->labelOf(left)); written.empty()) {
                add(source, &left, nullptr);
            } else {
                std::ranges::for_each(reading(written), [&](const Arc &right) { add(source, &left, &right); });
            }
        }
        std::ranges::for_each(reading({}), [&](const Arc &right) { add(source, nullptr, &right); });
    }

    /// The arc of the machine that waits is null.
    void add(State source, const Arc *left, const Arc *right)
    {
        const State one = m_pairs[source][0];
        const State other = m_pairs[source][1];
        const Label label = labelWriting(left ? m_first->labelOf(*left).read : TextWord(),
                                         right ? outputOf(m_second->labelOf(*right)) : TextWord());
        CompositionStep step{source, label, stateOf(left ? left->target : one, right ? right->target : other), {}, {}};
        if (left) {

            step.first = {one, left->symbol, left->target};
        }
        if (right) {

            step.second = {other, right->symbol, right->target};
        }
        m_builder.add(source, step.label, step.target);
        if (m_observer) {
            m_observer(std::move(step));
        }
    }

    const Machine *m_first;
    const Machine *m_second;
    Budget *m_budget;
    Observer<CompositionStep> m_observer;
    MachineBuilder m_builder;
    SequenceTable<State, State> m_pairs;
};

} // namespace

Composition compose(const Machine &first, const Machine &second, Budget &budget,
                    const Observer<CompositionStep> &observer)
{
    return Composer(first, second, budget, observer).run();
}

} // namespace nerode
