#include "core/algorithms/expressions/glushkov.h"

namespace nerode {
namespace {

class PositionBuilder
{
public:
    /// The positions at which a subexpression's words can start and end.
    struct Ends
    {
        std::vector<State> first;
        std::vector<State> last;
    };

    PositionBuilder(const ExpressionPool &pool, Budget &budget)
        : m_pool(&pool)
        , m_alphabet(pool.alphabet())
        , m_budget(&budget)
    {
        m_symbolsAt.append({});
    }

    Nfa build(Term root)
    {
        const Ends ends = visit(root);
        follow({State{0}}, ends.first);
        StateFlags finals(m_symbolsAt.size());
        finals[State{0}] = m_pool->acceptsEmptyWord(root);
        for (const State position : ends.last) {
            finals[position] = true;
        }
        return {m_alphabet, {State{0}}, std::move(finals), m_transitions};
    }

private:
    static void extend(std::vector<State> &states, const std::vector<State> &more)
    {
        states.insert(states.end(), more.begin(), more.end());
    }

    Ends visit(Term term)
    {
        const TermKind kind = m_pool->kind(term);
        if (kind == TermKind::Symbol || kind == TermKind::Class) {
            return addPosition(kind == TermKind::Symbol ? std::vector{term} : m_pool->children(term));
        }
        Ends ends;
        bool mayBeEmptySoFar = true;
        for (const Term child : m_pool->children(term)) {
            const Ends part = visit(child);
            m_budget->spend(part.first.size() + part.last.size());
            if (mayBeEmptySoFar) {
                extend(ends.first, part.first);
            }
            if (kind == TermKind::Concatenation) {
                follow(ends.last, part.first);
                mayBeEmptySoFar = mayBeEmptySoFar && m_pool->acceptsEmptyWord(child);
                ends.last.resize(m_pool->acceptsEmptyWord(child) ? ends.last.size() : 0);
            }
            extend(ends.last, part.last);
        }
        if (kind == TermKind::Star || kind == TermKind::Plus) {
            follow(ends.last, ends.first);
        }
        return ends;
    }

    Ends addPosition(const std::vector<Term> &terms)
    {
        std::vector<Symbol> symbols;
        std::ranges::transform(terms, std::back_inserter(symbols),
                               [this](Term term) { return m_alphabet.find(m_pool->text(term)).value_or(epsilon); });
        m_budget->requireStates(m_symbolsAt.size() + 1);
        m_symbolsAt.append(symbols);
        const auto position = idAt<State>(m_symbolsAt.size() - 1);
        return {{position}, {position}};
    }

    void follow(const std::vector<State> &sources, const std::vector<State> &targets)
    {
        m_budget->requireMemory((m_transitions.size() + (sources.size() * targets.size())) * 3 * sizeof(Transition));
        for (const State target : targets) {
            for (const Symbol symbol : m_symbolsAt[indexOf(target)]) {
                m_budget->spend(sources.size());
                m_budget->requireMemory(m_transitions.size() * 3 * sizeof(Transition));
                for (const State source : sources) {
                    m_transitions.push_back({source, symbol, target});
                }
            }
        }
    }

    const ExpressionPool *m_pool;
    Alphabet m_alphabet;
    Budget *m_budget;
    Rows<Symbol> m_symbolsAt;
    std::vector<Transition> m_transitions;
};

} // namespace

Nfa glushkov(const Expression &expression, Budget &budget)
{
    Budget::require(Resource::Length, expression.pool.length(expression.root), budget.limits().states);
    return PositionBuilder(expression.pool, budget).build(expression.root);
}

} // namespace nerode
