// Expressions and grammars are read as automata for their languages.
#pragma once

#include "core/formats/format.h"
#include "core/model/automata/named_automaton.h"
#include "core/model/grammar/grammar.h"
#include "core/text/syntax/expression_syntax.h"
#include "core/text/syntax/grammar_syntax.h"

namespace nerode {

/// Numbers the states of thompson(), and places them if they are few enough to draw.
NamedAutomaton laidOutAfter(const Expression &expression, Nfa nfa);
/// By Thompson's construction, which takes linear time. Throws Error.
ReadResult readExpression(const QString &text, ExpressionSyntax syntax, Budget &budget);
ReadResult readExpressionFile(const QString &text, Budget &budget);

/// Names the states of automatonOf() after the grammar's variables.
NamedAutomaton namedAfter(const Grammar &grammar, Linearity linearity, Nfa nfa);
/// Throws Error unless it is regular.
Diagram diagramOfGrammar(const Grammar &grammar, Budget &budget);
/// From text, or from JFLAP's XML. Throws Error.
ParsedGrammar readAnyGrammar(const QString &text, Budget &budget);
ReadResult readGrammar(const QString &text, Budget &budget);

} // namespace nerode
