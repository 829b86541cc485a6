#include "core/algorithms/grammar/earley.h"

#include <deque>
#include <map>

namespace nerode {
namespace {

class EarleyParser
{
public:
    EarleyParser(const Grammar &grammar, const TextWord &word, Budget &budget)
        : m_word(&word)
        , m_budget(&budget)
        , m_columns(word.size() + 1)
        , m_start(grammar.variables.front())
    {
        for (const Rule &rule : grammar.rules) {
            m_rulesOf[rule.variable].push_back(&rule);
        }
        predict(m_start, 0);
        for (std::size_t position = 0; position < m_columns.size(); ++position) {
            for (std::deque<const Item *> &open = m_columns[position].open; !open.empty(); open.pop_front()) {
                process(*open.front(), position);
            }
        }
    }

    std::vector<SyntaxTree> trees() const
    {
        const auto root = m_columns.back().spans.find({m_start, 0});
        if (root == m_columns.back().spans.end()) {
            return {};
        }
        std::vector<SyntaxTree> found;
        for (const bool isSecondTree : {false, true}) {
            bool seeksAlternative = isSecondTree;
            SyntaxTree tree = treeOf(root->second, seeksAlternative);
            if (!seeksAlternative) {
                found.push_back(std::move(tree));
            }
        }
        return found;
    }

private:
    struct Item;

    /// The complete items by which a variable derives a part of the word.
    using Span = std::vector<const Item *>;

    struct Way
    {
        const Item *before;
        /// Null for a terminal.
        const Span *child;
    };

    struct Item
    {
        const Rule *rule;
        std::size_t dot;
        std::size_t origin;
        std::vector<Way> ways{};
    };

    struct Column
    {
        std::map<std::tuple<const Rule *, std::size_t, std::size_t>, Item> items;
        std::deque<const Item *> open;
        /// By the variable after the dot. A variable is here once it is predicted.
        std::map<std::string_view, std::vector<const Item *>> waiting;
        /// The spans that end here, by variable and origin.
        std::map<std::pair<std::string_view, std::size_t>, Span> spans;
    };

    Item &itemAt(std::size_t position, const Rule *rule, std::size_t dot, std::size_t origin)
    {
        constexpr std::size_t bytesPerItem = 256;
        Column &column = m_columns[position];
        const auto [entry, isNew] = column.items.try_emplace({rule, dot, origin}, Item{rule, dot, origin});
        if (isNew) {
            column.open.push_back(&entry->second);
            m_budget->requireMemory(++m_itemCount * bytesPerItem);
        }
        m_budget->spend(32);
        return entry->second;
    }

    void predict(std::string_view variable, std::size_t position)
    {
        if (m_columns[position].waiting.try_emplace(variable).second) {
            std::ranges::for_each(m_rulesOf[variable], [&](const Rule *rule) { itemAt(position, rule, 0, position); });
        }
    }

    void advance(const Item &item, const Span *child, std::size_t position)
    {
        std::vector<Way> &ways = itemAt(position, item.rule, item.dot + 1, item.origin).ways;
        if (ways.size() < 2) {
            ways.push_back({&item, child});
        }
    }

    void process(const Item &item, std::size_t position)
    {
        Column &column = m_columns[position];
        if (item.dot == item.rule->body.size()) {
            Span &span = column.spans[{item.rule->variable, item.origin}];
            span.push_back(&item);
            if (span.size() == 1) {
                for (const Item *parent : m_columns[item.origin].waiting.at(item.rule->variable)) {
                    advance(*parent, &span, position);
                }
            }
        } else if (const GrammarSymbol &next = item.rule->body[item.dot]; next.isVariable) {
            predict(next.text, position);
            column.waiting[next.text].push_back(&item);
            // It may have derived ε before this item came to wait for it.
            if (const auto empty = column.spans.find({next.text, position}); empty != column.spans.end()) {
                advance(item, &empty->second, position);
            }
        } else if (position < m_word->size() && (*m_word)[position] == next.text) {
            advance(item, nullptr, position + 1);
        }
    }

    /// While `seeksAlternative` is set, it takes the second way at the first node that has two, and then clears the
    /// flag.
    SyntaxTree treeOf(const Span &root, bool &seeksAlternative) const
    {
        const auto choose = [&seeksAlternative](const auto &ways) {
            return ways.size() > 1 && std::exchange(seeksAlternative, false) ? ways[1] : ways[0];
        };
        SyntaxTree tree{{{{std::string(m_start), true}}}};
        std::vector<const Span *> spans{&root};
        for (std::size_t index = 0; index < spans.size(); ++index) {
            if (spans[index] == nullptr) {
                continue;
            }
            const Item *item = choose(*spans[index]);
            const std::size_t first = spans.size();
            tree.nodes[index].rule = item->rule;
            tree.nodes[index].firstChild = first;
            std::ranges::transform(item->rule->body, std::back_inserter(tree.nodes),
                                   [](const GrammarSymbol &symbol) { return SyntaxTree::Node{symbol}; });
            spans.resize(tree.nodes.size());
            while (item->dot > 0) {
                const Way way = choose(item->ways);
                spans[first + item->dot - 1] = way.child;
                item = way.before;
            }
            m_budget->spend(64);
            m_budget->requireStates(spans.size());
        }
        return tree;
    }

    const TextWord *m_word;
    Budget *m_budget;
    std::vector<Column> m_columns;
    std::string_view m_start;
    std::map<std::string_view, std::vector<const Rule *>> m_rulesOf;
    std::size_t m_itemCount = 0;
};

} // namespace

std::vector<SyntaxTree> syntaxTrees(const Grammar &grammar, const TextWord &word, Budget &budget)
{
    return EarleyParser(grammar, word, budget).trees();
}

} // namespace nerode
