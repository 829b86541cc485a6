#include "core/model/subject.h"

#include "core/base/sole_owner.h"
#include "core/model/problem_sheet.h"

#include <algorithm>
#include <cassert>

namespace nerode {

MachineKind SubjectKind::machine() const
{
    assert(isMachine());
    return m_machine;
}

KindSet KindSet::allMachines()
{
    KindSet set = automata();
    set.m_hasAllMachines = true;
    return set;
}

void KindSet::addAll(const KindSet &other)
{
    m_kinds.insert(m_kinds.end(), other.m_kinds.begin(), other.m_kinds.end());
    m_hasAllMachines = m_hasAllMachines || other.m_hasAllMachines;
}

bool KindSet::contains(SubjectKind kind) const
{
    return (m_hasAllMachines && kind.isMachine()) || std::ranges::count(m_kinds, kind) > 0;
}

Subject::Subject()
    : Subject(Diagram())
{}

Subject::Subject(Diagram &&diagram)
{
    auto shared = std::make_shared<Diagram>(std::move(diagram));
    m_ownDiagram = shared.get();
    m_value = std::shared_ptr<const Diagram>(std::move(shared));
}

Subject::Subject(std::shared_ptr<const Diagram> diagram)
    : m_value(std::move(diagram))
{
    assert(sharedDiagram() != nullptr);
}

Subject::Subject(GrammarSource grammar)
    : m_value(std::make_shared<const GrammarSource>(std::move(grammar)))
{}

Subject::Subject(ExpressionSource expression)
    : m_value(std::make_shared<const ExpressionSource>(std::move(expression)))
{}

Subject::Subject(SetSource set)
    : m_value(std::make_shared<const SetSource>(std::move(set)))
{}

Subject::Subject(ProblemSheet &&sheet)
    : m_value(std::make_shared<const ProblemSheet>(std::move(sheet)))
{}

Subject::Subject(std::shared_ptr<const ProblemSheet> sheet)
    : m_value(std::move(sheet))
{}

Subject Subject::ofText(SubjectType type, std::string text)
{
    assert(type != SubjectType::Diagram && type != SubjectType::Sheet);
    if (type == SubjectType::Grammar) {
        return GrammarSource{std::move(text)};
    }
    if (type == SubjectType::Set) {
        return SetSource{std::move(text)};
    }
    return ExpressionSource{std::move(text)};
}

SubjectKind Subject::kind() const
{
    if (isDiagram()) {
        return diagram().kind();
    }
    if (isSheet()) {
        return SubjectKind::sheet();
    }
    if (type() == SubjectType::Set) {
        return SubjectKind::set();
    }
    return type() == SubjectType::Grammar ? SubjectKind::grammar() : SubjectKind::expression();
}

const std::shared_ptr<const Diagram> &Subject::sharedDiagram() const
{
    return std::get<std::shared_ptr<const Diagram>>(m_value);
}

const GrammarSource &Subject::grammar() const
{
    return *std::get<std::shared_ptr<const GrammarSource>>(m_value);
}

const ExpressionSource &Subject::expression() const
{
    return *std::get<std::shared_ptr<const ExpressionSource>>(m_value);
}

const ProblemSheet &Subject::sheet() const
{
    return *std::get<std::shared_ptr<const ProblemSheet>>(m_value);
}

const std::string &Subject::text() const
{
    if (type() == SubjectType::Set) {
        return std::get<std::shared_ptr<const SetSource>>(m_value)->text;
    }
    return type() == SubjectType::Grammar ? grammar().text : expression().text;
}

Diagram Subject::takeDiagram() &&
{
    if (m_ownDiagram != nullptr && isSoleOwner(sharedDiagram())) {
        return std::move(*m_ownDiagram);
    }
    return diagram();
}

bool Subject::operator==(const Subject &other) const
{
    const auto isEqual = [&other]<class Pointer>(const Pointer &mine) {
        const Pointer *theirs = std::get_if<Pointer>(&other.m_value);
        return theirs != nullptr && (mine == *theirs || *mine == **theirs);
    };
    return std::visit(isEqual, m_value);
}

} // namespace nerode
