#include "core/steps/partition_script.h"

#include "core/text/tr.h"

#include <algorithm>

using namespace Qt::StringLiterals;

namespace nerode {

PartitionScript::PartitionScript(const GraphScript &dfa, const Partition &partition)
    : m_dfa(&dfa)
    , m_view(dfa.script().addView({.kind = ViewKind::Partition,
                                   .title = Tr::tr("Partition"),
                                   .diagram = dfa.script().view(dfa.view()).diagram}))
    , m_blockOf(partition.blockOf)
    , m_members(partition.blockCount)
{
    for (const State state : m_blockOf.ids()) {
        show(state);
    }
}

std::vector<State> PartitionScript::members(Block block) const
{
    return {m_members[block].begin(), m_members[block].end()};
}

QString PartitionScript::describe(Block block) const
{
    return u"%1 = %2"_s.arg(m_dfa->script().blockName(block), m_dfa->set(members(block)));
}

QString PartitionScript::describeStart() const
{
    const bool isFirstFinal = m_dfa->nfa().isFinal(State{0});
    if (blockCount() == 1) {
        return (isFirstFinal ? Tr::tr("Every state is final, so all start in one block, %1.")
                             : Tr::tr("No state is final, so all start in one block, %1."))
            .arg(describe(Block{0}));
    }
    return Tr::tr("The empty word tells the final states, %1, from the others, %2.")
        .arg(describe(Block{isFirstFinal ? 0U : 1U}), describe(Block{isFirstFinal ? 1U : 0U}));
}

void PartitionScript::move(State state, Block block)
{
    m_members.resize(std::max(m_members.size(), indexOf(block) + 1));
    m_members[m_blockOf[state]].erase(state);
    m_blockOf[state] = block;
    show(state);
}

void PartitionScript::show(State state)
{
    m_members[m_blockOf[state]].insert(state);
    for (const ViewId view : {m_view, m_dfa->view()}) {
        m_dfa->script().change(view, change::SetBlock{drawnId(state), m_blockOf[state]});
    }
}

MergeNarrator::MergeNarrator(const GraphScript &dfa, const NamedAutomaton &result,
                             std::shared_ptr<const Rows<State>> members)
    : m_dfa(dfa)
    , m_minimal(dfa.script(), result, Tr::tr("Minimal DFA"), GraphScript::Start::Empty)
    , m_members(std::move(members))
{
    m_minimal.hide();
    dfa.script().setResult(m_minimal.view());
}

void MergeNarrator::tell(const Partition &partition, int line) const
{
    Script &script = m_dfa.script();
    const std::size_t stateCount = m_minimal.nfa().stateCount();
    m_minimal.show();
    m_minimal.addAll();
    for (const State state : m_minimal.nfa().states()) {
        const std::span<const State> merged = (*m_members)[indexOf(state)];
        m_minimal.setOrigins(state, m_dfa, merged);
        script.change(m_minimal.view(), change::SetBlock{drawnId(state), partition.blockOf[merged.front()]});
    }
    const bool mergesNothing = partition.blockCount == m_dfa.nfa().stateCount();
    script.say({mergesNothing ? Tr::tr("Each block holds one state, so there is nothing to merge.")
                              : Tr::tr("No word tells the states of a block apart, so each block becomes one state."),
                stateCount < partition.blockCount ? Tr::tr("The trap state is left out.") : QString(),
                Tr::tr("The minimal DFA has %n state(s).", nullptr, plural(stateCount))},
               line);
}

} // namespace nerode
