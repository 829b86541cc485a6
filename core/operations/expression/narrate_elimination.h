#pragma once

#include "core/operations/expression/narrate_expression.h"
#include "core/text/syntax/expression_syntax.h"

namespace nerode {

class EliminationNarrator
{
public:
    EliminationNarrator(Script &script, const ExpressionTrace &trace);

    ViewId view() const { return m_view; }
    QString name(State state) const { return m_script->notation().name(m_names[state]); }
    void markWay(State through, const Bypass &bypass) const;

    // These three tell one step, with its bypasses in any order.
    void takeOut(const EliminationStep &step);
    void tellBypass(const EliminationStep &step, const Bypass &bypass);
    void remove(State state);
    void finish(Term result) const;

private:
    void begin(const ExpressionTrace &trace) const;
    Edge edgeFor(Term term) const;
    Diagram diagramOf(const ExpressionTrace &trace);
    QString text(Term term) const { return shortExpressionText(*m_pool, term, m_script->notation()); }
    void mark(State state, Emphasis emphasis) const;
    void redraw();

    Script *m_script;
    ExpressionPool *m_pool;
    IdVector<State, std::string> m_names;
    Diagram m_diagram;
    ViewId m_view;
    std::size_t m_bytes = 0;
};

} // namespace nerode
