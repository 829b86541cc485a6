#include "core/formats/dot/dot_machine_labels.h"

#include "core/formats/dot/dot.h"
#include "core/formats/reading.h"
#include "core/text/escapes.h"
#include "core/text/syntax/machine_syntax.h"
#include "core/text/tr.h"

#include <QRegularExpression>

namespace nerode {

using namespace Qt::StringLiterals;

namespace {

TextWord effectOf(const Label &label, MachineKind kind)
{
    return traitsOf(kind).movesHead ? TextWord{label.move == HeadMove::Left ? "L" : "R"} : label.write;
}

} // namespace

QString dotMachineLabel(const std::vector<Label> &labels, MachineKind kind)
{
    QStringList items;
    for (const Label &label : labels) {
        items.append(printable(Notation().word(label.read) + u'/' + Notation().word(effectOf(label, kind))));
    }
    return items.join(u", ");
}

std::vector<Label> readDotMachineLabel(const QString &text, MachineKind kind)
{
    // A comma ends an item only if another with a slash follows.
    static const QRegularExpression separator(uR"(\n|(?<=/)[^/\n]*\K,(?=[^/\n]*/))"_s);
    std::vector<Label> labels;
    for (const QString &item : text.split(separator, Qt::SkipEmptyParts)) {
        if (!item.contains(u'/')) {
            throw Error(Tr::tr("The label %1 has no slash.").arg(cited(item)));
        }
        const QString effect = item.section(u'/', 1);
        Label label =
            traitsOf(kind).movesHead ? MachineSyntax(kind).parseEffect(effect) : Label{{}, readDotSymbol(effect)};
        for (TextWord &word : readDotLabel(item.section(u'/', 0, 0))) {
            label.read = std::move(word);
            labels.push_back(label);
        }
    }
    return labels;
}

TextWord readDotSymbol(const QString &text)
{
    const QString symbol = text.trimmed();
    return symbol.isEmpty() || namesEpsilon(symbol) ? TextWord() : TextWord{symbol.toStdString()};
}

QString exactMachineLabel(const std::vector<Label> &labels, MachineKind kind)
{
    std::vector<TextWord> words;
    for (const Label &label : labels) {
        words.insert(words.end(), {label.read, effectOf(label, kind)});
    }
    return exactLabel(words);
}

std::optional<std::vector<Label>> readExactMachineLabel(const QString &text, MachineKind kind)
{
    const std::vector<TextWord> words = readExactLabel(text).value_or(std::vector<TextWord>());
    std::vector<Label> labels;
    for (std::size_t index = 0; index + 1 < words.size(); index += 2) {
        const TextWord &effect = words[index + 1];
        const HeadMove move = effect == TextWord{"L"} ? HeadMove::Left : HeadMove::Right;
        labels.push_back(traitsOf(kind).movesHead ? Label{words[index], {}, move} : Label{words[index], effect});
    }
    return labels.empty() ? std::nullopt : std::optional(labels);
}

} // namespace nerode
