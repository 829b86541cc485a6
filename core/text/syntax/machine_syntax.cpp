#include "core/text/syntax/machine_syntax.h"

#include "core/text/error.h"
#include "core/text/syntax/label_syntax.h"
#include "core/text/tr.h"

#include <QRegularExpression>

#include <set>

namespace nerode {

using namespace Qt::StringLiterals;

namespace {

/// Calls `visit` with the place of each character outside quotes.
void forEachUnquoted(const QString &text, const std::function<void(qsizetype)> &visit)
{
    bool isQuoted = false;
    for (qsizetype place = 0; place < text.size(); ++place) {
        if (isQuoted && text[place] == u'\\') {
            ++place;
        } else if (text[place] == u'"') {
            isQuoted = !isQuoted;
        } else if (!isQuoted) {
            visit(place);
        }
    }
}

QString editableWord(const TextWord &word, const Alphabet &alphabet)
{
    QStringList symbols;
    for (const std::string &symbol : word) {
        const QString text = editableLabel({{symbol}}, alphabet);
        symbols.append(u"/<>→←](){}"_s.contains(text) ? quoted(text) : text);
    }
    return word.empty() ? u"ε"_s : symbols.join(alphabet.hasLongSymbols() ? u" "_s : QString());
}

/// Textbooks write a, R or a→ for a/R.
QString withSlashesBeforeMoves(QString text)
{
    static const QRegularExpression letter(uR"(,\s*([LR])\s*(?=,|$))"_s);
    static const QRegularExpression arrow(uR"(\s*/?\s*([←→])\s*(?=,|$))"_s);
    return (text.contains(u'/') ? text : text.replace(letter, u"/\\1"_s)).replace(arrow, u"/\\1"_s);
}

} // namespace

MachineSyntax::MachineSyntax(const Diagram &diagram)
    : m_traits(traitsOf(diagram.kind()))
    , m_inputs(diagram.alphabet())
    , m_outputs(diagram.outputAlphabet())
{}

MachineSyntax::MachineSyntax(MachineKind kind)
    : m_traits(traitsOf(kind))
{}

std::vector<Label> MachineSyntax::parse(const QString &text) const
{
    if (m_traits.writesInStates && !splitAtSlash(text).second.isNull()) {
        throw Error(
            Tr::tr("In a Moore machine the states have the outputs. For the symbol / itself, put it in quotes."));
    }
    if (m_traits.labelsOnlyRead()) {
        return labelsReading(parseLabel(text, m_inputs));
    }
    Edge edge;
    std::vector<TextWord> waiting;
    for (const QString &item : splitItems(m_traits.movesHead ? withSlashesBeforeMoves(text) : text)) {
        const auto [read, effect] = splitAtSlash(item);
        std::ranges::move(parseReads(read), std::back_inserter(waiting));
        if (!effect.isNull()) {
            Label label = parseEffect(effect);
            for (TextWord &word : std::exchange(waiting, {})) {
                label.read = std::move(word);
                edge.add(label);
            }
        }
    }
    if (!waiting.empty() || edge.labels.empty()) {
        throw Error(m_traits.movesHead ? Tr::tr("Add where the head goes, as in a/R or a/L.")
                                       : Tr::tr("Add what it writes, as in a/01, or a/ for nothing."));
    }
    return edge.labels;
}

QString MachineSyntax::editable(const std::vector<Label> &labels) const
{
    if (m_traits.labelsOnlyRead() && !m_traits.writesInStates) {
        return editableLabel(Edge{labels}.words(), m_inputs);
    }
    QStringList items;
    for (const Label &label : labels) {
        items.append(editableWord(label.read, m_inputs) + editableEffect(label));
    }
    return items.join(u", ");
}

QString MachineSyntax::drawn(const std::vector<Label> &labels, const Notation &notation) const
{
    constexpr std::size_t mostListedApart = 4;
    // Many that do the same share their effect, so that runs such as 0–9 can be shortened.
    std::vector<std::pair<QString, std::vector<TextWord>>> groups;
    for (const Label &label : labels) {
        const QString effect = drawnEffect(label, notation);
        const bool joins =
            !groups.empty() && groups.back().first == effect && (effect.isEmpty() || labels.size() > mostListedApart);
        (joins ? groups.back() : groups.emplace_back(effect, std::vector<TextWord>())).second.push_back(label.read);
    }
    QStringList items;
    for (const auto &[effect, words] : groups) {
        items.append(drawnLabel(words, m_inputs, notation) + effect);
    }
    return items.join(u", ");
}

QString MachineSyntax::describe(const std::vector<Label> &labels, const Notation &notation) const
{
    if (m_traits.labelsOnlyRead()) {
        return describeLabel(Edge{labels}.words(), notation);
    }
    QStringList items;
    for (const Label &label : labels) {
        const QString read = drawnLabel({label.read}, m_inputs, notation);
        if (m_traits.writesOnEdges) {
            items.append(Tr::tr("on %1 write %2").arg(read, drawnLabel({label.write}, m_outputs, notation)));
        } else {
            items.append((label.move == HeadMove::Left ? Tr::tr("on %1 go left") : Tr::tr("on %1 go right")).arg(read));
        }
    }
    return Tr::tr("%n transition(s): %1", nullptr, plural(labels.size())).arg(listText(items));
}

Label MachineSyntax::parseEffect(const QString &text) const
{
    if (!m_traits.movesHead) {
        return {{}, parseOutput(text)};
    }
    const QString move = text.trimmed().toLower();
    const bool isLeft = QStringList{u"l"_s, u"left"_s, u"←"_s, u"<"_s}.contains(move);
    if (!isLeft && !QStringList{u"r"_s, u"right"_s, u"→"_s, u">"_s}.contains(move)) {
        throw Error(Tr::tr("After the slash comes L for left, or R for right."));
    }
    return {{}, {}, isLeft ? HeadMove::Left : HeadMove::Right};
}

QString MachineSyntax::editableEffect(const Label &label) const
{
    return m_traits.writesOnEdges ? u'/' + editableOutput(label.write) : drawnEffect(label, {});
}

QString MachineSyntax::drawnEffect(const Label &label, const Notation &notation) const
{
    if (m_traits.movesHead) {
        return label.move == HeadMove::Left ? u"/L"_s : u"/R"_s;
    }
    return m_traits.writesOnEdges ? u'/' + drawnLabel({label.write}, m_outputs, notation) : QString();
}

TextWord MachineSyntax::parseOutput(const QString &text) const
{
    const std::vector<TextWord> words = parseLabel(text, m_outputs);
    if (words.size() > 1) {
        throw Error(Tr::tr("An output is one word."));
    }
    return words.front();
}

QString MachineSyntax::editableOutput(const TextWord &word) const
{
    return editableWord(word, m_outputs);
}

void MachineSyntax::parseState(const QString &text, DiagramState &state) const
{
    const auto [name, output] = m_traits.writesInStates ? splitAtSlash(text) : std::pair(text, QString());
    if (name.toStdString() != state.name) {
        state.name = name.trimmed().toStdString();
    }
    if (!output.isNull()) {
        state.output = parseOutput(output);
    }
}

QString MachineSyntax::editableState(const DiagramState &state) const
{
    return QString::fromStdString(state.name)
        + (m_traits.writesInStates ? u'/' + editableOutput(state.output) : QString());
}

std::string MachineSyntax::drawnState(const DiagramState &state, const Notation &notation) const
{
    return m_traits.writesInStates ? state.name + " / " + drawnLabel({state.output}, m_outputs, notation).toStdString()
                                   : state.name;
}

std::vector<TextWord> MachineSyntax::parseReads(const QString &text) const
{
    if (m_traits.movesHead && (text.trimmed() == u">" || text.trimmed() == u"<")) {
        return {{std::string(text.trimmed() == u">" ? leftMarker : rightMarker)}};
    }
    return parseLabel(text, m_inputs);
}

QStringList splitItems(const QString &text)
{
    QStringList items;
    qsizetype start = 0;
    int depth = 0;
    forEachUnquoted(text, [&](qsizetype place) {
        depth = std::max(0,
                         depth + static_cast<int>(u"{(["_s.contains(text[place]))
                             - static_cast<int>(u"})]"_s.contains(text[place])));
        // After a slash a bracket is only a symbol.
        depth = text[place] == u'/' ? 0 : depth;
        if (text[place] == u',' && depth == 0) {
            items.append(text.sliced(start, place - start));
            start = place + 1;
        }
    });
    items.append(text.sliced(start));
    items.removeIf([](const QString &item) { return item.trimmed().isEmpty(); });
    return items;
}

std::pair<QString, QString> splitAtSlash(const QString &text)
{
    qsizetype slash = -1;
    forEachUnquoted(text, [&](qsizetype place) { slash = text[place] == u'/' ? place : slash; });
    return slash < 0 ? std::pair(text, QString()) : std::pair(text.first(slash), text.sliced(slash + 1) + u' ');
}

} // namespace nerode
