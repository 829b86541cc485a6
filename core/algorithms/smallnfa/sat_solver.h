// CaDiCaL under a Budget, with typed literals.
#pragma once

#include "core/base/budget.h"

#include <memory>
#include <span>
#include <vector>

namespace nerode {

enum class Literal : std::int32_t {};
using Literals = std::vector<Literal>;

constexpr Literal operator!(Literal literal)
{
    return Literal{-static_cast<std::int32_t>(literal)};
}

class SatSolver
{
public:
    /// It is false, so a clause with its opposite is not written.
    static constexpr Literal never{1};

    explicit SatSolver(Budget &budget);
    ~SatSolver();
    SatSolver(const SatSolver &) = delete;
    SatSolver(SatSolver &&) = delete;
    SatSolver &operator=(const SatSolver &) = delete;
    SatSolver &operator=(SatSolver &&) = delete;

    Literal newVariable() { return Literal{++m_variableCount}; }
    /// Returns a literal that implies both.
    Literal implying(Literal one, Literal other);
    void add(std::span<const Literal> clause);
    void add(std::initializer_list<Literal> clause) { add(std::span(clause)); }

    /// More clauses may be added afterwards.
    bool solve();
    /// In the solution, until a clause is added.
    bool holds(Literal literal) const;

private:
    struct Engine;

    Budget *m_budget;
    std::unique_ptr<Engine> m_engine;
    std::int32_t m_variableCount = 1;
    std::size_t m_clauseCount = 0;
};

} // namespace nerode
