// What the entries that give an answer share.
#pragma once

#include "core/operations/context.h"

namespace nerode {

Answer yesAnswer(const QString &sentence);
Answer refuted(const QString &sentence, const TextWord &witness);
/// With the columns lined up.
QStringList alignedLines(const QList<QStringList> &rows, Budget &budget);

/// Its text is the table's sentence, and a line for each row, with the columns lined up.
Answer tableAnswer(AnswerTable table, const QJsonObject &json, Budget &budget);

/// For an operation of one input that gives an answer.
Operation question(const QString &id, const QString &title, const QString &summary, Category category,
                   Result (*run)(Context &));

} // namespace nerode
