#include "core/operations/course_menus.h"

#include "core/text/tr.h"

#include <algorithm>
#include <array>

using namespace Qt::StringLiterals;

namespace nerode {

QList<QStringList> groupsOf(CourseMenu menu)
{
    switch (menu) {
    case CourseMenu::Convert:
        // Those for context-free languages are hidden in the tab of a finite automaton.
        return {grammarTransformations(),
                {u"to-pushdown"_s, u"to-grammar"_s, u"accept-by"_s},
                {u"determinize"_s, u"minimize"_s, u"remove-epsilon"_s},
                {u"regex"_s, u"grammar"_s, u"to-mealy"_s, u"to-moore"_s, u"one-way"_s, u"one-tape"_s},
                {u"glushkov"_s, u"thompson"_s, u"from-grammar"_s},
                {u"complete"_s, u"trim"_s, u"rename"_s}};
    case CourseMenu::Operations:
        return {{u"complement"_s, u"reverse"_s, u"star"_s, u"plus"_s},
                {u"union"_s, u"intersect"_s, u"difference"_s, u"xor"_s, u"concat"_s, u"sequence"_s},
                {u"prefixes"_s, u"suffixes"_s, u"map"_s, u"inverse-map"_s},
                {u"compose"_s, u"image"_s, u"preimage"_s, u"restrict"_s, u"invert"_s, u"domain"_s, u"range"_s}};
    case CourseMenu::Check:
        break;
    }
    return {{u"run"_s, u"running-time"_s},
            {u"cyk"_s, u"first-follow"_s, u"parser"_s, u"ambiguous"_s},
            {u"equivalent"_s, u"subset"_s, u"empty"_s, u"finite"_s, u"universal"_s},
            {u"words"_s, u"count"_s, u"classes"_s, u"pump"_s, u"info"_s},
            {u"pumping-game"_s, u"distinguish"_s}};
}

bool isInCourseMenu(const QString &operationId)
{
    const auto holdsIt = [&](CourseMenu menu) {
        return std::ranges::any_of(groupsOf(menu),
                                   [&](const QStringList &group) { return group.contains(operationId); });
    };
    return std::ranges::any_of(std::array{CourseMenu::Convert, CourseMenu::Operations, CourseMenu::Check}, holdsIt);
}

QString categoryTitle(Category category)
{
    using enum Category;
    switch (category) {
    case Create:
        return Tr::tr("New automaton");
    case Transform:
        return Tr::tr("Transform");
    case SmallNfa:
        return Tr::tr("Small NFAs");
    case Closure:
        return Tr::tr("Closure");
    case Combine:
        return Tr::tr("Combine");
    case Check:
        return Tr::tr("Check");
    case Describe:
        return Tr::tr("Describe");
    case Irregular:
        return Tr::tr("Is it regular?");
    case Algebra:
        return Tr::tr("Algebra");
    case Learn:
        return Tr::tr("Learning");
    case Machine:
        return Tr::tr("Machines");
    case Grammar:
        return Tr::tr("Grammars");
    case ContextFree:
        return Tr::tr("Context-free languages");
    case Parsing:
        break;
    }
    return Tr::tr("Parsing");
}

QStringList grammarTransformations()
{
    return {u"remove-useless"_s, u"remove-empty"_s,          u"remove-unit"_s, u"chomsky"_s,
            u"greibach"_s,       u"remove-left-recursion"_s, u"left-factor"_s};
}

QString automatonOperationFor(ChomskyType type)
{
    return type == ChomskyType::Regular ? u"from-grammar"_s : u"to-pushdown"_s;
}

} // namespace nerode
