#include "core/operations/decide/narrate_equivalence.h"

#include "core/text/tr.h"

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

class EquivalenceNarrator
{
public:
    EquivalenceNarrator(const GraphScript &first, const GraphScript &second)
        : m_script(&first.script())
        , m_graphs{&first, &second}
        , m_queue(m_script->addView({.kind = ViewKind::List, .title = Tr::tr("Queue")}))
        , m_table(m_script->addView({.kind = ViewKind::Table,
                                     .title = Tr::tr("Classes"),
                                     .columnTitles = {Tr::tr("Class"), Tr::tr("First"), Tr::tr("Second")}}))
    {}

    void begin(const PairStep &step) const
    {
        enqueue(step.first, step.second);
        mark(step);
        m_script->say(Tr::tr("If the automata are equivalent, their initial states accept the same words. Assume that, "
                             "and see what follows."),
                      0);
    }

    void tell(const PairStep &step)
    {
        m_script->change(m_queue, change::RemoveItem{});
        mark(step);
        const QString word = m_graphs[0]->word(step.word);
        const QString opening = Tr::tr("After %1, the first is in %2 and the second in %3.")
                                    .arg(word, m_graphs[0]->name(step.first), m_graphs[1]->name(step.second));
        if (step.outcome == PairStep::Outcome::Differs) {
            const QString pattern = m_graphs[0]->nfa().isFinal(step.first)
                ? Tr::tr("Only the first is final, so only it accepts %1: they are not equivalent.")
                : Tr::tr("Only the second is final, so only it accepts %1: they are not equivalent.");
            m_script->say({opening, pattern.arg(word)}, 2);
        } else if (step.outcome == PairStep::Outcome::Known) {
            m_script->say({opening,
                           Tr::tr("Both are in class %1 already, so nothing new follows.")
                               .arg(m_script->blockName(m_blockOf[0].at(step.first)))},
                          3);
        } else {
            const Block block = unite(step);
            for (const Symbol symbol : m_graphs[0]->nfa().alphabet().symbols()) {
                enqueue(m_graphs[0]->nfa().arcs(step.first, symbol).front().target,
                        m_graphs[1]->nfa().arcs(step.second, symbol).front().target);
            }
            m_script->say({opening,
                           Tr::tr("They agree on being final or not, so they come together in class %1. Their "
                                  "successors must agree too, and join the queue.")
                               .arg(m_script->blockName(block))},
                          4);
        }
    }

private:
    using Members = std::array<std::vector<State>, 2>;

    void enqueue(State one, State other) const
    {
        m_script->change(m_queue,
                         change::AppendItem{u"(%1, %2)"_s.arg(m_graphs[0]->name(one), m_graphs[1]->name(other))});
    }

    void mark(const PairStep &step) const
    {
        m_graphs[0]->mark(step.first, Emphasis::Primary);
        m_graphs[1]->mark(step.second, Emphasis::Primary);
    }

    /// A state that has met no other is shown in no class.
    Block unite(const PairStep &step)
    {
        const std::array states{step.first, step.second};
        std::set<Block> known;
        for (const std::size_t side : {0U, 1U}) {
            if (m_blockOf.at(side).contains(states.at(side))) {
                known.insert(m_blockOf.at(side).at(states.at(side)));
            }
        }
        const Block block = known.empty() ? m_members.append({}) : *known.begin();
        const Members moved = known.size() > 1 ? std::exchange(m_members[*known.rbegin()], {}) : Members();
        for (const std::size_t side : {0U, 1U}) {
            std::ranges::for_each(moved.at(side), [&](State state) { put(side, state, block); });
            put(side, states.at(side), block);
        }
        known.insert(block);
        std::ranges::for_each(known, [this](Block each) { showClass(each); });
        return block;
    }

    void put(std::size_t side, State state, Block block)
    {
        if (const auto [entry, isNew] = m_blockOf.at(side).try_emplace(state, block);
            isNew || std::exchange(entry->second, block) != block) {
            m_members[block].at(side).push_back(state);
            m_script->change(m_graphs.at(side)->view(), change::SetBlock{drawnId(state), block});
        }
    }

    void showClass(Block block) const
    {
        const auto row = static_cast<int>(indexOf(block));
        m_script->fillCell(m_table, {row, 0}, {m_script->blockName(block), block});
        for (const std::size_t side : {0U, 1U}) {
            const std::vector<State> &members = m_members[block].at(side);
            m_script->change(m_table,
                             change::SetCell{{row, static_cast<int>(side) + 1},
                                             {members.empty() ? Tr::tr("merged") : m_graphs.at(side)->list(members)}});
        }
    }

    Script *m_script;
    std::array<const GraphScript *, 2> m_graphs;
    ViewId m_queue;
    ViewId m_table;
    std::array<std::map<State, Block>, 2> m_blockOf;
    IdVector<Block, Members> m_members;
};

} // namespace

void narrateEquivalence(const GraphScript &first, const GraphScript &second, std::span<const PairStep> steps)
{
    Script &script = first.script();
    script.setPseudocode(Tr::tr("Hopcroft and Karp’s test"),
                         {Tr::tr("queue the pair of initial states"), Tr::tr("while the queue holds a pair (p, q):"),
                          Tr::tr("  if just one is final: not equivalent"), Tr::tr("  if they are in one class: go on"),
                          Tr::tr("  unite their classes, queue their successors"), Tr::tr("equivalent")});
    EquivalenceNarrator narrator(first, second);
    narrator.begin(steps.front());
    for (const PairStep &step : steps) {
        narrator.tell(step);
    }
    if (steps.back().outcome != PairStep::Outcome::Differs) {
        script.say(Tr::tr("The queue is empty. Every word leads the two into one class, and no class mixes final and "
                          "other states, so they are equivalent."),
                   5);
    }
}

} // namespace nerode
