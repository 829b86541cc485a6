#include "core/operations/context.h"

#include "core/text/tr.h"

namespace nerode {

Context::Context(const Request &request, Budget &budget)
    : m_request(&request)
    , m_budget(&budget)
    , m_practice(request.wantsPractice ? std::make_shared<Practice>(request.notation, budget.limits()) : nullptr)
    , m_script(request.wantsWalkthrough && !m_practice ? std::make_unique<Script>(request.notation, budget) : nullptr)
{}

NamedAutomaton Context::input(std::size_t index)
{
    const Operand &operand = m_request->operands.at(index);
    NamedAutomaton automaton = NamedAutomaton::fromDiagram(operand.diagram, *m_budget);
    if (operand.diagram->hasWordLabels()) {
        note(Tr::tr("Labels of %1 that are words were taken one symbol at a time.").arg(operand.name));
    }
    if (automaton.nfa()->initials().empty()) {
        note(Tr::tr("%1 has no initial state, so it accepts no word.").arg(operand.name));
    }
    return automaton;
}

void Context::note(const QString &sentence)
{
    if (!m_notes.contains(sentence)) {
        m_notes.append(sentence);
    }
}

void Context::prefaceWithNotes() const
{
    for (const QString &sentence : m_notes) {
        script()->preface(sentence);
    }
}

Outcome Context::finish(Result result) &&
{
    return {std::move(result), std::move(m_notes),
            m_script ? std::optional(std::move(*m_script).finish()) : std::nullopt, m_practice, m_isUnfinished};
}

} // namespace nerode
