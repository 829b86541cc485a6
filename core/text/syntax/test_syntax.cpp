#include "core/text/syntax/test_syntax.h"

#include "core/text/error.h"
#include "core/text/tr.h"

#include <QRegularExpression>

namespace nerode {

using namespace Qt::StringLiterals;

namespace {

/// Verdicts are English in every language, like the files that they come from.
std::optional<bool> verdictOf(const QString &text)
{
    static const QStringList yes = u"accept accepts accepted yes true ✓"_s.split(u' ');
    static const QStringList no = u"reject rejects rejected no false ✗"_s.split(u' ');
    if (yes.contains(text, Qt::CaseInsensitive)) {
        return true;
    }
    return no.contains(text, Qt::CaseInsensitive) ? std::optional(false) : std::nullopt;
}

WordTest parseTest(const QString &line, const Alphabet &alphabet, bool shouldAccept)
{
    // After a tab, the word stands exactly as it is, and the verdict may be a digit.
    static const QRegularExpression columns(uR"(^([^\t]*)\t\s*(\S+)\s*$)"_s);
    static const QRegularExpression sentence(uR"(^\s*(.*?)(?:\s*[,;:]\s*|\s+)([^\s,;:]+)\s*$)"_s);
    const QRegularExpressionMatch cells = columns.match(line);
    const QRegularExpressionMatch match = cells.hasMatch() ? cells : sentence.match(line);
    const QString last = match.captured(2);
    if (cells.hasMatch() && (last == u"0" || last == u"1")) {
        return {parseWord(cells.captured(1), alphabet), last == u"1"};
    }
    const std::optional<bool> verdict = verdictOf(last);
    if (verdict && (cells.hasMatch() || !alphabet.find(last.toStdString()))) {
        return {parseWord(match.captured(1), alphabet), *verdict};
    }
    const bool mayHaveSpaces = alphabet.find(" ") || alphabet.hasLongSymbols();
    if (cells.hasMatch() || (!mayHaveSpaces && line.trimmed().contains(u' '))) {
        throw Error(
            Tr::tr("“%1” is not a word followed by accept or reject.").arg(printable(line.simplified().left(60))));
    }
    return {parseWord(alphabet.find(" ") ? line : line.trimmed(), alphabet), shouldAccept};
}

WordTest parseTestWithOutput(const QString &line, const Alphabet &alphabet, bool shouldAccept, const Alphabet &outputs)
{
    static const QRegularExpression withArrow(uR"(^(.*?) ?(?:->|→) ?(.*?)(\t.*| +(?:accept|reject) *)?$)"_s);
    static const QRegularExpression withSlash(uR"(^(.*?) ?/ ?(.*?)(\t.*| +(?:accept|reject) *)?$)"_s);
    const QRegularExpressionMatch match =
        (line.contains(withArrow) || alphabet.find("/") ? withArrow : withSlash).match(line);
    if (!match.hasMatch()) {
        return parseTest(line, alphabet, shouldAccept);
    }
    WordTest test = parseTest(match.captured(1) + match.captured(3), alphabet, shouldAccept);
    test.output = parseWord(outputs.find(" ") ? match.captured(2) : match.captured(2).trimmed(), outputs);
    return test;
}

} // namespace

std::vector<WordTest> parseTests(const QString &text, const Alphabet &alphabet, bool shouldAccept,
                                 const std::optional<Alphabet> &outputs)
{
    static const QRegularExpression lineEnd(uR"(\r\n?|\n)"_s);
    std::vector<WordTest> tests;
    for (const QString &line : text.split(lineEnd)) {
        const QString bare = line.trimmed();
        if (const std::optional<bool> heading = bare.endsWith(u':') ? verdictOf(bare.chopped(1)) : std::nullopt) {
            shouldAccept = *heading;
        } else if (!bare.isEmpty()) {
            tests.push_back(outputs ? parseTestWithOutput(line, alphabet, shouldAccept, *outputs)
                                    : parseTest(line, alphabet, shouldAccept));
        }
    }
    return tests;
}

QString editableTests(const std::vector<WordTest> &tests, const Alphabet &alphabet, const Alphabet &outputs)
{
    QString text;
    for (const WordTest &test : tests) {
        const bool spellsEmpty = test.word.empty() && !alphabet.find("ε");
        text += spellsEmpty ? u"ε"_s : typedWord(test.word, alphabet);
        text += test.output ? u" → "_s + typedWord(*test.output, outputs) : QString();
        text += (test.shouldAccept ? u"\taccept\n"_s : u"\treject\n"_s);
    }
    return text;
}

} // namespace nerode
