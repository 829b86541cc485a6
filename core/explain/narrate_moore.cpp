#include "core/explain/narrate_minimizers.h"

#include "core/explain/partition_script.h"
#include "core/text/tr.h"

#include <algorithm>

namespace nerode {
namespace {

namespace moore_line {
constexpr int start = 0;
constexpr int signatures = 2;
constexpr int split = 3;
constexpr int until = 4;
constexpr int merge = 5;
} // namespace moore_line

constexpr int firstSymbolColumn = 2;

class MooreNarrator
{
public:
    MooreNarrator(const GraphScript &dfa, const Partition &start)
        : m_script(&dfa.script())
        , m_dfa(&dfa)
        , m_blocks(dfa, start)
        , m_table(addTable())
    {
        for (const State state : dfa.nfa().states()) {
            m_script->change(m_table, change::SetCell{{row(state), 0}, {dfa.rowTitle(state)}});
            setCell(state, 1, start.blockOf[state]);
        }
        m_script->say({Tr::tr("Round 0."), m_blocks.describeStart()}, moore_line::start);
    }

    void tellRound(std::size_t round, const Partition &before, const Partition &after)
    {
        for (const State state : m_dfa->nfa().states()) {
            setCell(state, 1, before.blockOf[state]);
            for (const Arc &arc : m_dfa->nfa().arcs(state)) {
                setCell(state, column(arc.symbol), before.blockOf[arc.target]);
            }
        }
        m_script->say(
            Tr::tr("Round %1. For each state, note the block that each symbol leads to: that row is its signature.")
                .arg(round),
            moore_line::signatures);

        for (const Block block : firstIds<Block>(before.blockCount)) {
            splitBlock(block, before, after);
        }
        if (after.blockCount == before.blockCount) {
            m_script->say(Tr::tr("In every block all signatures agree, so nothing splits, now or in any later round."),
                          moore_line::until);
        }
    }

private:
    static int row(State state) { return static_cast<int>(indexOf(state)); }
    static int column(Symbol symbol) { return firstSymbolColumn + static_cast<int>(indexOf(symbol)); }

    ViewId addTable() const
    {
        return m_script->addView(
            {.kind = ViewKind::Table,
             .title = Tr::tr("Signatures"),
             .columnTitles = QStringList{Tr::tr("State")} + m_dfa->symbolColumns(Tr::tr("Block"))});
    }

    void setCell(State state, int column, Block block) const
    {
        m_script->change(m_table, change::SetCell{{row(state), column}, {blockLetter(block), block}});
    }

    void splitBlock(Block block, const Partition &before, const Partition &after)
    {
        const std::vector<State> members = m_blocks.members(block);
        const auto leaver = std::ranges::find_if(members, [&](State state) { return after.blockOf[state] != block; });
        if (leaver == members.end()) {
            return;
        }
        std::set<Block> parts;
        for (const State state : members) {
            parts.insert(after.blockOf[state]);
            m_blocks.move(state, after.blockOf[state]);
            m_script->change(m_table, change::MarkCell{{row(state), 0}, Emphasis::Secondary});
        }
        QStringList descriptions;
        for (const Block part : parts) {
            descriptions.append(m_blocks.describe(part));
        }
        m_script->say(
            {showDifference(members.front(), *leaver, before),
             Tr::tr("So block %1 splits by signature, into %2.").arg(blockLetter(block), listText(descriptions))},
            moore_line::split);
    }

    /// Points at the first symbol on which the signatures of two states differ.
    QString showDifference(State one, State other, const Partition &before) const
    {
        const auto blockAfter = [&](const Arc &arc) { return before.blockOf[arc.target]; };
        const auto [oneArc, otherArc] =
            std::ranges::mismatch(m_dfa->nfa().arcs(one), m_dfa->nfa().arcs(other), {}, blockAfter, blockAfter);
        const Symbol symbol = oneArc->symbol;
        const std::array pair{one, other};
        m_dfa->mark(pair, Emphasis::Primary);
        m_dfa->markTransitions(pair, symbol);
        for (const State state : pair) {
            m_script->change(m_table, change::MarkCell{{row(state), column(symbol)}, Emphasis::Primary});
        }
        return Tr::tr("By the table, %1 takes %2 into block %3, but %4 into block %5.")
            .arg(m_dfa->symbol(symbol), m_dfa->name(one), blockLetter(blockAfter(*oneArc)), m_dfa->name(other),
                 blockLetter(blockAfter(*otherArc)));
    }

    Script *m_script;
    const GraphScript *m_dfa;
    PartitionScript m_blocks;
    ViewId m_table;
};

} // namespace

int narrateBlocks(const GraphScript &dfa, const Partition & /*blocks*/, std::span<const MooreStep> steps)
{
    dfa.script().setPseudocode(Tr::tr("Moore’s rounds"),
                               {
                                   Tr::tr("blocks ← {final, not final}"),
                                   Tr::tr("repeat:"),
                                   Tr::tr("  note which block each symbol leads to"),
                                   Tr::tr("  split each block by these signatures"),
                                   Tr::tr("until a round splits nothing"),
                                   Tr::tr("merge each block into one state"),
                               });
    MooreNarrator narrator(dfa, steps.front().partition);
    for (std::size_t round = 1; round < steps.size(); ++round) {
        narrator.tellRound(round, steps[round - 1].partition, steps[round].partition);
    }
    return moore_line::merge;
}

} // namespace nerode
