#include "core/formats/descriptions.h"

#include "core/algorithms/expressions/regular_grammar.h"
#include "core/algorithms/expressions/thompson.h"
#include "core/formats/jflap/jflap_grammar.h"
#include "core/formats/jflap/xml_tree.h"
#include "core/layout/arrange.h"
#include "core/layout/thompson_layout.h"
#include "core/text/syntax/grammar_syntax.h"

namespace nerode {

NamedAutomaton laidOutAfter(const Expression &expression, Nfa nfa)
{
    const NamedAutomaton automaton = NamedAutomaton::fresh(share(std::move(nfa)));
    return automaton.stateCount() <= mostDrawnStates ? automaton.placed(thompsonLayout(expression)) : automaton;
}

ReadResult readExpression(const QString &text, ExpressionSyntax syntax, Budget &budget)
{
    const ParsedExpression parsed = parseExpression(text, syntax, budget);
    return {laidOutAfter(parsed.expression, thompson(parsed.expression, budget)).toDiagram(budget),
            parsed.notice.isEmpty() ? QStringList() : QStringList{parsed.notice}};
}

ReadResult readExpressionFile(const QString &text, Budget &budget)
{
    return readExpression(text, ExpressionSyntax::Guessed, budget);
}

NamedAutomaton namedAfter(const Grammar &grammar, Linearity linearity, Nfa nfa)
{
    const auto namer = [variables = grammar.variables, linearity](State state) {
        if (indexOf(state) < variables.size()) {
            return variables[indexOf(state)];
        }
        const std::size_t number = indexOf(state) - variables.size();
        const char *outer = linearity == Linearity::Right ? "end" : "start";
        return number == 0 ? std::string(outer) : "m" + std::to_string(number);
    };
    return NamedAutomaton::fresh(share(std::move(nfa)), namer);
}

Diagram diagramOfGrammar(const Grammar &grammar, Budget &budget)
{
    const Linearity linearity = linearityOf(grammar);
    return namedAfter(grammar, linearity, automatonOf(grammar, linearity, budget)).toDiagram(budget);
}

ParsedGrammar readAnyGrammar(const QString &text, Budget &budget)
{
    return text.contains(u"</structure>") ? ParsedGrammar{readJflapGrammar(parseXml(text, budget)), {}}
                                          : parseGrammar(text, budget);
}

ReadResult readGrammar(const QString &text, Budget &budget)
{
    const ParsedGrammar parsed = parseGrammar(text, budget);
    return {diagramOfGrammar(parsed.grammar, budget), parsed.notices};
}

} // namespace nerode
