#include "core/formats/grammar/grammar_file.h"

#include "core/text/syntax/grammar_syntax.h"

#include <QIODevice>

namespace nerode {

ReadResult readGrammar(const QString &text, Budget &budget)
{
    ParsedGrammar parsed = parseGrammar(text, budget);
    return {GrammarSource{text.toStdString(), std::move(parsed.grammar)}, parsed.notices};
}

QStringList writeGrammar(const Subject &subject, QIODevice &device)
{
    device.write(QByteArray::fromStdString(subject.grammar().text));
    return {};
}

} // namespace nerode
