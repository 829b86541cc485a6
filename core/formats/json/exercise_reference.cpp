#include "core/formats/json/exercise_reference.h"

#include "core/formats/descriptions.h"
#include "core/formats/json/nerode_json.h"
#include "core/kinds/kind_names.h"
#include "core/model/automata/compiled_diagram.h"

#include <QBuffer>
#include <QIODevice>
#include <QJsonDocument>

namespace nerode {

Diagram referenceOf(const Exercise &exercise, Budget &budget)
{
    Diagram diagram = exercise.automaton.empty()
        ? readExpression(QString::fromStdString(exercise.expression), ExpressionSyntax::Posix, budget).diagram
        : readNerodeJson(QString::fromStdString(exercise.automaton), budget).diagram;
    requireKind(onlyAutomata, diagram.kind());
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
    requireKind(onlyAutomata, diagram.kind());
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    writeNerodeJson(Diagram(share(Nfa(CompiledDiagram(diagram, budget).nfa())), numbering({})), buffer);
    exercise.expression.clear();
    exercise.automaton = QJsonDocument::fromJson(buffer.data()).toJson(QJsonDocument::Compact).toStdString();
    exercise.alphabet = exercise.alphabet.united(diagram.alphabet());
}

} // namespace nerode
