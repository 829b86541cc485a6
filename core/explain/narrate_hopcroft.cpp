#include "core/explain/narrate_minimizers.h"

#include "core/explain/partition_script.h"
#include "core/text/tr.h"

#include <algorithm>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

namespace hopcroft_line {
constexpr int start = 0;
constexpr int queueFirst = 1;
constexpr int preimage = 3;
constexpr int split = 5;
constexpr int queuePart = 6;
constexpr int merge = 7;
} // namespace hopcroft_line

class HopcroftNarrator
{
public:
    HopcroftNarrator(const GraphScript &dfa, const HopcroftStarted &started)
        : m_script(&dfa.script())
        , m_dfa(&dfa)
        , m_blocks(dfa, started.partition)
        , m_queue(m_script->addView({.kind = ViewKind::List, .title = Tr::tr("Queue")}))
        , m_splitterView(m_script->addView({.kind = ViewKind::List, .title = Tr::tr("Splitter")}))
    {
        m_script->say(m_blocks.describeStart(), hopcroft_line::start);
    }

    /// `next` is the step after this one, if there is any: a sentence may cover several steps.
    void tell(const HopcroftStep &step, const HopcroftStep *next)
    {
        if (const auto *queued = std::get_if<SplitterQueued>(&step)) {
            enqueue(queued->splitter, std::get_if<SplitterQueued>(next) == nullptr);
        } else if (const auto *taken = std::get_if<SplitterTaken>(&step)) {
            take(*taken, std::get_if<BlockSplit>(next) != nullptr);
        } else if (const auto *cut = std::get_if<BlockSplit>(&step)) {
            split(*cut);
        }
    }

    void end() const
    {
        clearSplitter();
        m_script->preface(Tr::tr("The queue is empty."));
    }

private:
    void enqueue(Splitter splitter, bool isLast) const
    {
        m_script->change(
            m_queue,
            change::AppendItem{u"(%1, %2)"_s.arg(blockLetter(splitter.block), m_dfa->symbol(splitter.symbol))});
        if (!isLast) {
            return;
        }
        m_dfa->mark(m_blocks.members(splitter.block), Emphasis::Primary);
        const QString pattern = m_hasSplitter
            ? Tr::tr("Queue the smaller part, %1, with each symbol. The other part need not be added: what it cuts, "
                     "this one and the old block cut too.")
            : Tr::tr("Queue the smaller block, %1, with each symbol. The other would make the same cuts.");
        m_script->say(pattern.arg(m_blocks.describe(splitter.block)),
                      m_hasSplitter ? hopcroft_line::queuePart : hopcroft_line::queueFirst);
    }

    void clearSplitter() const
    {
        if (m_hasSplitter) {
            m_script->change(m_splitterView, change::RemoveFirstItem{});
        }
    }

    void take(const SplitterTaken &taken, bool cuts)
    {
        clearSplitter();
        m_hasSplitter = true;
        m_symbol = taken.splitter.symbol;
        m_targets = m_blocks.members(taken.splitter.block);
        m_preimage = taken.preimage;
        std::ranges::sort(m_preimage);
        const QString symbol = m_dfa->symbol(m_symbol);
        m_script->change(m_queue, change::RemoveFirstItem{});
        m_script->change(m_splitterView,
                         change::AppendItem{u"(%1, %2)"_s.arg(m_blocks.describe(taken.splitter.block), symbol)});
        showPreimage(m_preimage);

        const QString block = m_blocks.describe(taken.splitter.block);
        QStringList sentences{Tr::tr("Take (%1, %2) from the queue.").arg(blockLetter(taken.splitter.block), symbol)};
        if (m_preimage.empty()) {
            sentences << Tr::tr("No state goes into %1 on %2, so nothing splits.").arg(block, symbol);
        } else {
            sentences << Tr::tr("On %1, %2 is entered from %3.").arg(symbol, block, m_dfa->list(m_preimage))
                      << (cuts ? QString() : Tr::tr("That cuts no block in two, so nothing splits."));
        }
        m_script->say(sentences, hopcroft_line::preimage);
    }

    void showPreimage(std::span<const State> sources) const
    {
        m_dfa->mark(m_targets, Emphasis::Secondary);
        m_dfa->mark(sources, Emphasis::Primary);
        m_dfa->markTransitions(sources, m_symbol);
    }

    void split(const BlockSplit &cut)
    {
        for (const State state : cut.moved) {
            m_blocks.move(state, cut.created);
        }
        std::vector<State> inside = m_blocks.members(cut.created);
        std::vector<State> outside = m_blocks.members(cut.block);
        if (!std::ranges::binary_search(m_preimage, inside.front())) {
            inside.swap(outside);
        }
        showPreimage(inside);
        m_script->say(
            Tr::tr("In block %1, the symbol %2 leads into %3 from %4, but not from %5. So it splits into %6 and %7.")
                .arg(blockLetter(cut.block), m_dfa->symbol(m_symbol), m_dfa->set(m_targets), m_dfa->list(inside),
                     m_dfa->list(outside), m_blocks.describe(cut.block), m_blocks.describe(cut.created)),
            hopcroft_line::split);
    }

    Script *m_script;
    const GraphScript *m_dfa;
    PartitionScript m_blocks;
    ViewId m_queue;
    ViewId m_splitterView;
    bool m_hasSplitter = false;
    Symbol m_symbol{};
    std::vector<State> m_targets;
    std::vector<State> m_preimage;
};

} // namespace

int narrateBlocks(const GraphScript &dfa, const Partition & /*blocks*/, std::span<const HopcroftStep> steps)
{
    dfa.script().setPseudocode(Tr::tr("Hopcroft’s algorithm"),
                               {
                                   Tr::tr("blocks ← {final, not final}"),
                                   Tr::tr("queue the smaller one with each symbol"),
                                   Tr::tr("while the queue holds a splitter (S, c):"),
                                   Tr::tr("  X ← states that c takes into S"),
                                   Tr::tr("  for each block that X cuts in two:"),
                                   Tr::tr("    replace it by its two parts"),
                                   Tr::tr("    queue the smaller part"),
                                   Tr::tr("merge each block into one state"),
                               });
    HopcroftNarrator narrator(dfa, std::get<HopcroftStarted>(steps.front()));
    for (std::size_t index = 1; index < steps.size(); ++index) {
        narrator.tell(steps[index], index + 1 < steps.size() ? &steps[index + 1] : nullptr);
    }
    narrator.end();
    return hopcroft_line::merge;
}

} // namespace nerode
