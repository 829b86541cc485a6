#include "core/text/syntax/map_syntax.h"

#include "core/text/error.h"
#include "core/text/notation.h"
#include "core/text/syntax/label_syntax.h"
#include "core/text/tr.h"

#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace nerode {

std::map<std::string, QString> parseAssignments(const QString &text)
{
    static const QRegularExpression item(uR"-((?:"(?:\\.|[^"\\])*+"|\{[^{}\n]*+\}|\[[^\]\n]*+\]|\\.|[^,\n])++)-"_s);
    static const QRegularExpression assignment(uR"-(\A\s*("(?:\\.|[^"\\])++"|[^\s"=]+?|=)\s*(?:=|->|→|↦)(.*)\z)-"_s,
                                               QRegularExpression::DotMatchesEverythingOption);
    std::map<std::string, QString> images;
    for (const QRegularExpressionMatch &found : item.globalMatch(text)) {
        const QRegularExpressionMatch match = assignment.match(found.captured());
        if (!match.hasMatch() && found.capturedView().trimmed().isEmpty()) {
            continue;
        }
        if (!match.hasMatch()) {
            throw Error(Tr::tr("“%1” is not a symbol, = and its image, as in a=01.")
                            .arg(printable(found.captured().trimmed().left(60))));
        }
        QStringView key = match.capturedView(1);
        const std::string symbol = (key.startsWith(u'"') ? takeQuoted(key) : key.toString()).toStdString();
        if (!images.emplace(symbol, match.captured(2).trimmed()).second) {
            throw Error(Tr::tr("%1 has two images.").arg(symbolText(symbol)));
        }
    }
    if (images.empty()) {
        throw Error(Tr::tr("Give each symbol its image, as in a=01, b=."));
    }
    return images;
}

Morphism parseMorphism(const QString &text, const Alphabet &alphabet)
{
    Morphism morphism;
    for (const auto &[symbol, image] : parseAssignments(text)) {
        const std::vector<TextWord> words = parseLabel(image, alphabet);
        if (words.size() != 1) {
            throw Error(Tr::tr("The image of %1 must be one word.").arg(symbolText(symbol)));
        }
        morphism.emplace(symbol, words.front());
    }
    return morphism;
}

} // namespace nerode
