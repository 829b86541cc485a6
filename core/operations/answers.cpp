#include "core/operations/answers.h"

#include "core/formats/json/json_object.h"

#include <QJsonArray>

using namespace Qt::StringLiterals;

namespace nerode {

Answer yesAnswer(const QString &sentence)
{
    return {true, sentence, {{u"answer"_s, true}}};
}

Answer refuted(const QString &sentence, const TextWord &witness)
{
    return {false, sentence, {{u"answer"_s, false}, {u"witness"_s, jsonArrayOf(witness)}}, witness};
}

QStringList alignedLines(const QList<QStringList> &rows, Budget &budget)
{
    constexpr qsizetype widestPadding = 40;
    QList<qsizetype> widths(rows.value(0).size());
    for (const QStringList &row : rows) {
        for (qsizetype column = 0; column + 1 < row.size(); ++column) {
            widths[column] = std::min(std::max(widths[column], row[column].size()), widestPadding);
        }
    }
    QStringList lines;
    for (QStringList row : rows) {
        for (qsizetype column = 0; column < row.size(); ++column) {
            row[column] = row[column].leftJustified(widths[column]);
        }
        lines.append(row.join(u"  "));
        budget.spend(16 + static_cast<std::size_t>(lines.last().size()));
    }
    return lines;
}

Answer tableAnswer(AnswerTable table, const QJsonObject &json, Budget &budget)
{
    QStringList lines =
        alignedLines(table.titles.size() > 1 ? QList<QStringList>{table.titles} + table.rows : table.rows, budget);
    if (!table.sentence.isEmpty()) {
        lines.prepend(table.sentence);
    }
    return {true, lines.join(u'\n'), json, std::nullopt, std::move(table)};
}

Operation question(const QString &id, const QString &title, const QString &summary, Category category,
                   Result (*run)(Context &))
{
    return {.id = id,
            .title = title,
            .summary = summary,
            .category = category,
            .run = run,
            .yields = Operation::Yields::Answer};
}

} // namespace nerode
