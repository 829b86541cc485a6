#include "core/formats/json/exercise_reference.h"

#include "core/analysis/as_automaton.h"
#include "core/formats/json/nerode_json.h"
#include "core/formats/regex/regex_file.h"
#include "core/kinds/kind_names.h"
#include "core/model/automata/compiled_diagram.h"
#include "core/text/syntax/expression_syntax.h"

#include <QBuffer>
#include <QIODevice>
#include <QJsonDocument>

namespace nerode {

Diagram referenceOf(const Exercise &exercise, Budget &budget)
{
    ReadResult content = exercise.automaton.empty()
        ? readExpression(QString::fromStdString(exercise.expression), ExpressionSyntax::Posix, budget)
        : readNerodeJson(QString::fromStdString(exercise.automaton), budget);
    content.subject = asDiagram(content.subject, ExpressionConstruction::Thompson, content.notices, budget);
    Diagram diagram = std::move(content.subject).takeDiagram();
    requireKind(KindSet::automata(), diagram.kind());
    diagram.apply(Properties{diagram.alphabet().united(exercise.alphabet), {}, {}});
    return diagram;
}

void setReference(Exercise &exercise, const Expression &expression)
{
    exercise.automaton.clear();
    exercise.expression = expressionText(expression.pool, expression.root).toStdString();
    exercise.alphabet = exercise.alphabet.united(expression.pool.alphabet());
}

void setReference(Exercise &exercise, const Diagram &diagram, Budget &budget)
{
    requireKind(KindSet::automata(), diagram.kind());
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    writeNerodeJson(Diagram(share(Nfa(CompiledDiagram(diagram, budget).nfa())), numbering({})), buffer);
    exercise.expression.clear();
    exercise.automaton = QJsonDocument::fromJson(buffer.data()).toJson(QJsonDocument::Compact).toStdString();
    exercise.alphabet = exercise.alphabet.united(diagram.alphabet());
}

} // namespace nerode
