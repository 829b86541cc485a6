#pragma once

#include "core/algorithms/construct/powerset.h"
#include "core/steps/graph_script.h"

namespace nerode {

QStringList powersetPseudocode();

/// Grows `result` and its table beside `input`. Returns the table's view.
ViewId narratePowerset(const GraphScript &input, const GraphScript &result, const Rows<State> &subsets,
                       std::span<const PowersetStep> steps);

class PowersetNarrator
{
public:
    PowersetNarrator(const GraphScript &input, const GraphScript &result, const Rows<State> &subsets);
    ViewId table() const { return m_table; }

    /// For a state that has been found.
    CellIndex cellOf(State state, Symbol symbol) const
    {
        return {m_rows.at(state), static_cast<int>(indexOf(symbol)) + 1};
    }
    bool isFound(State state) const { return m_rows.contains(state); }

    void start();
    /// The steps may come in any order in which each source has been found.
    void follow(const PowersetStep &step);
    void end() const;

private:
    std::span<const State> subset(State state) const { return (*m_subsets)[indexOf(state)]; }

    /// The set, and its name in the result if that is something else.
    QString describe(State state) const;
    void addState(State state);
    QString finality(State state) const;
    QString movement(const PowersetStep &step) const;
    QString consequence(const Transition &transition, bool isNew) const;

    Script *m_script;
    const GraphScript *m_input;
    const GraphScript *m_result;
    const Rows<State> *m_subsets;
    ViewId m_table;
    std::map<State, int> m_rows;
};

} // namespace nerode
