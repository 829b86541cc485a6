#include "core/formats/regex/regex_file.h"

#include "core/text/syntax/expression_syntax.h"

#include <QIODevice>
#include <QRegularExpression>

namespace nerode {

using namespace Qt::StringLiterals;

namespace {

/// Printed text has | for union, so each + in it is repetition. One brace makes that the guess too.
QString withBracedPlus(QString printed)
{
    static const QRegularExpression piece(uR"(\\.|"(?:\\.|[^"\\])*"|\[(?:\\.|[^\]\\])*\]|\+)"_s);
    for (const QRegularExpressionMatch &match : piece.globalMatch(printed)) {
        if (match.captured() == u"+") {
            return printed.replace(match.capturedStart(), 1, u"{1,}"_s);
        }
    }
    return printed;
}

} // namespace

ReadResult readExpression(const QString &text, ExpressionSyntax syntax, Budget &budget)
{
    ParsedExpression parsed = parseExpression(text, syntax, budget);
    return {ExpressionSource{text.toStdString(), syntax, std::move(parsed.expression)},
            parsed.notice.isEmpty() ? QStringList() : QStringList{parsed.notice}};
}

ReadResult readRegexFile(const QString &text, Budget &budget)
{
    return readExpression(text, ExpressionSyntax::Guessed, budget);
}

QStringList writeRegexFile(const Subject &subject, QIODevice &device)
{
    const ExpressionSource &source = subject.expression();
    if (source.syntax == ExpressionSyntax::Guessed) {
        device.write(QByteArray::fromStdString(source.text));
        return {};
    }
    // The syntax that was chosen is not kept, so the text has to be one that cannot be guessed wrongly.
    Budget budget;
    const Expression expression = parseExpression(source, budget).expression;
    device.write(withBracedPlus(expressionText(expression.pool, expression.root)).toUtf8());
    return {};
}

} // namespace nerode
