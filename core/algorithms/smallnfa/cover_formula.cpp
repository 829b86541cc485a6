#include "core/algorithms/smallnfa/cover_formula.h"

#include "core/algorithms/decide/inclusion.h"
#include "core/algorithms/smallnfa/sat_solver.h"

#include <map>
#include <set>

namespace nerode {
namespace {

class CoverFormula
{
public:
    CoverFormula(std::size_t stateCount, const AtomMatrix &matrix, const std::vector<MatrixCell> &fooling,
                 Budget &budget)
        : m_stateCount(stateCount)
        , m_matrix(&matrix)
        , m_fooling(&fooling)
        , m_budget(&budget)
        , m_solver(budget)
    {
        // State n has the n-th fooling cell, which spares the solver all their orders.
        for (std::size_t state = 0; state < fooling.size(); ++state) {
            m_solver.add({row(fooling[state].row)[state]});
            m_solver.add({column(fooling[state].column)[state]});
        }
    }

    /// Requires that some state has the cell. Returns, for each state, that it is that one.
    Literals cover(MatrixCell cell)
    {
        const Literals &inRow = row(cell.row);
        const Literals &inColumn = column(cell.column);
        Literals choices;
        for (std::size_t state = 0; state < m_stateCount; ++state) {
            choices.push_back(m_solver.implying(inRow[state], inColumn[state]));
        }
        m_solver.add(choices);
        return choices;
    }

    std::optional<Nfa> solve()
    {
        const Nfa language = m_matrix->dfa().toNfa();
        while (m_solver.solve()) {
            const std::vector<Bits> sets = setsOfSolution();
            Nfa induced = m_matrix->induced(sets, *m_budget);
            const std::optional<Word> missed = findWordOutside(language, induced, *m_budget);
            if (!missed) {
                return induced;
            }
            for (const auto &[source, symbol] : brokenLinks(sets)) {
                link(source, symbol);
            }
            if (m_words.insert(*missed).second) {
                requirePath(*missed);
            }
        }
        return std::nullopt;
    }

private:
    using Link = std::pair<std::size_t, Symbol>;

    bool isOne(std::size_t rowNumber, std::size_t columnNumber) const
    {
        return m_matrix->rows()[rowNumber][columnNumber];
    }

    /// For each state, that it has the row. It cannot also have a column in which the row is 0.
    const Literals &row(std::size_t number)
    {
        return line(number, m_rows, m_columns, &MatrixCell::column,
                    [&](std::size_t other) { return isOne(number, other); });
    }

    const Literals &column(std::size_t number)
    {
        return line(number, m_columns, m_rows, &MatrixCell::row,
                    [this, columnNumber = number](std::size_t rowNumber) { return isOne(rowNumber, columnNumber); });
    }

    template <class Meets>
    const Literals &line(std::size_t number, std::map<std::size_t, Literals> &lines,
                         const std::map<std::size_t, Literals> &crossing, std::size_t MatrixCell::*pinned,
                         const Meets &meets)
    {
        const auto [entry, isNew] = lines.try_emplace(number);
        for (std::size_t state = 0; isNew && state < m_stateCount; ++state) {
            const bool isRuledOut = state < m_fooling->size() && !meets((*m_fooling)[state].*pinned);
            entry->second.push_back(isRuledOut ? SatSolver::never : m_solver.newVariable());
        }
        for (auto other = crossing.begin(); isNew && other != crossing.end(); ++other) {
            for (std::size_t state = 0; !meets(other->first) && state < m_stateCount; ++state) {
                m_solver.add({!entry->second[state], !other->second[state]});
            }
        }
        return entry->second;
    }

    /// For each source and then each target, that there is the transition.
    const Literals &transitions(Symbol symbol)
    {
        Literals &all = m_transitions[symbol];
        while (all.size() < m_stateCount * m_stateCount) {
            all.push_back(m_solver.newVariable());
        }
        return all;
    }

    void requirePath(const Word &word)
    {
        std::vector<State> atoms(word.size() + 1, State{0});
        for (std::size_t place = word.size(); place > 0; --place) {
            atoms[place - 1] = m_matrix->before(atoms[place], word[place - 1]);
        }
        State quotient = m_matrix->dfa().initial();
        Literals here = cover({indexOf(quotient), indexOf(atoms.front())});
        for (std::size_t place = 0; place < word.size(); ++place) {
            link(indexOf(quotient), word[place]);
            quotient = m_matrix->dfa().next(quotient, word[place]);
            Literals next = cover({indexOf(quotient), indexOf(atoms[place + 1])});
            const Literals &moves = transitions(word[place]);
            for (std::size_t pair = 0; pair < moves.size(); ++pair) {
                m_solver.add({!here[pair / m_stateCount], !next[pair % m_stateCount], moves[pair]});
            }
            here = std::move(next);
        }
    }

    /// A transition on the symbol from a state with the row leads to one with the next row.
    void link(std::size_t source, Symbol symbol)
    {
        if (!m_links.emplace(source, symbol).second) {
            return;
        }
        const Literals &from = row(source);
        const Literals &to = row(indexOf(m_matrix->dfa().next(idAt<State>(source), symbol)));
        const Literals &moves = transitions(symbol);
        for (std::size_t pair = 0; pair < moves.size(); ++pair) {
            m_solver.add({!moves[pair], !from[pair / m_stateCount], to[pair % m_stateCount]});
        }
    }

    std::vector<Bits> setsOfSolution()
    {
        std::vector<Bits> sets(m_stateCount, ~Bits(m_matrix->atomCount()));
        for (const auto &[number, literals] : m_rows) {
            for (std::size_t state = 0; state < m_stateCount; ++state) {
                if (m_solver.holds(literals[state])) {
                    sets[state] &= m_matrix->rows()[number];
                }
            }
        }
        return sets;
    }

    /// For each transition of the solution that the sets do not induce, a link that rules it out.
    std::set<Link> brokenLinks(const std::vector<Bits> &sets)
    {
        std::set<Link> broken;
        for (const auto &[symbol, moves] : m_transitions) {
            for (std::size_t pair = 0; pair < moves.size(); ++pair) {
                const auto isBroken = [&, on = symbol](const auto &entry) {
                    const State next = m_matrix->dfa().next(idAt<State>(entry.first), on);
                    return m_solver.holds(entry.second[pair / m_stateCount])
                        && !sets[pair % m_stateCount].is_subset_of(m_matrix->rows()[indexOf(next)]);
                };
                const auto found = m_solver.holds(moves[pair]) ? std::ranges::find_if(m_rows, isBroken) : m_rows.end();
                if (found != m_rows.end()) {
                    broken.emplace(found->first, symbol);
                }
            }
        }
        return broken;
    }

    std::size_t m_stateCount;
    const AtomMatrix *m_matrix;
    const std::vector<MatrixCell> *m_fooling;
    Budget *m_budget;
    SatSolver m_solver;
    std::map<std::size_t, Literals> m_rows;
    std::map<std::size_t, Literals> m_columns;
    std::map<Symbol, Literals> m_transitions;
    std::set<Link> m_links;
    std::set<Word> m_words;
};

} // namespace

std::optional<Nfa> findNfaOfSize(std::size_t stateCount, const AtomMatrix &matrix, const PrimeMatrix &primes,
                                 const std::vector<MatrixCell> &fooling, Budget &budget)
{
    CoverFormula formula(stateCount, matrix, fooling, budget);
    for (const MatrixCell cell : primes.ones) {
        formula.cover(cell);
    }
    return formula.solve();
}

} // namespace nerode
