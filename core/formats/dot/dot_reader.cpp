#include "core/formats/dot/dot.h"
#include "core/formats/dot/dot_machine_labels.h"
#include "core/formats/reading.h"
#include "core/kinds/kind_names.h"
#include "core/kinds/mealy/mealy.h"
#include "core/kinds/moore/moore.h"
#include "core/kinds/transducer/transducer.h"
#include "core/layout/graphviz_process.h"
#include "core/model/diagram/unique_names.h"
#include "core/text/escapes.h"
#include "core/text/notation.h"
#include "core/text/syntax/setting_syntax.h"
#include "core/text/tr.h"

#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

/// What an escape such as `\n` or `&amp;` stands for. One that is not known stands for itself.
QString dotEscape(const QString &escape, const QString &nodeName)
{
    static const QHash<QString, QString> known{
        {u"&amp;"_s, u"&"_s},  {u"&lt;"_s, u"<"_s},      {u"&gt;"_s, u">"_s},     {u"&quot;"_s, u"\""_s},
        {u"&apos;"_s, u"'"_s}, {u"&epsilon;"_s, u"ε"_s}, {u"&lambda;"_s, u"λ"_s}, {u"&empty;"_s, u"∅"_s},
        {u"&nbsp;"_s, u" "_s}, {u"\\n"_s, u"\n"_s},      {u"\\l"_s, u"\n"_s},     {u"\\r"_s, u"\n"_s},
        {u"\\\\"_s, u"\\"_s}};
    if (escape.startsWith(u"&#")) {
        const bool isHex = escape.startsWith(u"&#x");
        const char32_t code = escape.sliced(isHex ? 3 : 2).chopped(1).toUInt(nullptr, isHex ? 16 : 10);
        return code > 0 && code <= QChar::LastValidCodePoint && !QChar::isSurrogate(code) ? QString::fromUcs4(&code, 1)
                                                                                          : escape;
    }
    return escape == u"\\N" ? nodeName : known.value(escape, escape);
}

/// The text of an attribute, as Graphviz would show it.
QString shownDotText(const DotAttributes &attributes, const QString &name, const QString &nodeName = {})
{
    static const QRegularExpression lineBreak(uR"(<br\b[^>]*>)"_s, QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression tag(u"<[^>]*>"_s);
    static const QRegularExpression escape(uR"(\\.|&#?\w+;)"_s);
    const bool isHtml = name == u"label" && attributes.contains(u"html"_s);
    const QString source =
        isHtml ? attributes.value(u"html"_s).replace(lineBreak, u"\n"_s).remove(tag) : attributes.value(name);
    QString text;
    qsizetype done = 0;
    for (const QRegularExpressionMatch &match : escape.globalMatch(source)) {
        text += source.sliced(done, match.capturedStart() - done) + dotEscape(match.captured(), nodeName);
        done = match.capturedEnd();
    }
    return text + source.sliced(done);
}

Error dotError(const QString &complaint)
{
    static const QRegularExpression place(uR"( in line (\d+)( of input)?)"_s);
    static const QRegularExpression severity(u"^(Error|Warning): (: )?"_s);
    QString cause = complaint.section(u'\n', 0, 0).remove(severity);
    const QRegularExpressionMatch match = place.match(cause);
    const Error error(Tr::tr("This is not valid DOT. Graphviz says: %1").arg(cause.remove(place).trimmed()));
    return match.hasMatch() ? atLine(error, match.captured(1).toLongLong()) : Error(error.message());
}

class DotReader
{
public:
    explicit DotReader(DotGraph graph)
        : m_graph(std::move(graph))
    {}

    ReadResult read(Budget &budget) &&
    {
        findMarkers();
        m_diagram = Diagram(kindWithId(m_graph.attributes.value(dotKindAttribute)).value_or(guessKind()));
        if (kind() != automatonKind() && !m_graph.attributes.contains(dotKindAttribute)) {
            m_result.notices.append(
                Tr::tr("Its labels have outputs, so it was read as this kind: %1.").arg(kindTitle(kind())));
        }
        readSettings();
        addStates(budget);
        bool hasBareEdges = false;
        for (const DotEdge &edge : std::as_const(m_graph.edges)) {
            budget.spend(64);
            if (!isTransition(edge)) {
                continue;
            }
            hasBareEdges = hasBareEdges || shownDotText(edge.attributes, u"label"_s).isEmpty();
            for (Label &label : labelsOf(edge)) {
                m_diagram.addTransition({m_states.value(edge.from), m_states.value(edge.to)}, std::move(label));
            }
        }
        if (hasBareEdges) {
            m_result.notices.append(Tr::tr("Edges without a label were read as ε-moves."));
        }
        if (m_initials.isEmpty() && !m_states.isEmpty()) {
            m_result.notices.append(Tr::tr("No arrow from nowhere marks an initial state, so there is none."));
            m_result.alternatives.push_back(makeFirstStateInitial());
        }
        m_result.subject = std::move(m_diagram);
        return std::move(m_result);
    }

private:
    static bool isInvisible(const DotAttributes &attributes) { return attributes.value(u"style"_s).contains(u"invis"); }
    static QString shownName(const DotNode &node) { return shownDotText(node.attributes, u"label"_s, node.name); }

    static bool isFinal(const DotNode &node)
    {
        return node.attributes.value(u"shape"_s).startsWith(u"double")
            || node.attributes.value(u"peripheries"_s).toInt() > 1;
    }

    bool isTransition(const DotEdge &edge) const
    {
        return !m_markers.contains(edge.from) && !m_markers.contains(edge.to) && !isInvisible(edge.attributes);
    }

    /// A node that cannot be seen is the tail of a start arrow, unless it is used like a state: some tools draw all
    /// their states without a shape or a name.
    void findMarkers()
    {
        static const QStringList bareShapes{u"none"_s, u"point"_s, u"plaintext"_s, u"plain"_s};
        for (qint32 index = 0; index < m_graph.nodes.size(); ++index) {
            const DotNode &node = m_graph.nodes.at(index);
            if (!isFinal(node)
                && (bareShapes.contains(node.attributes.value(u"shape"_s)) || isInvisible(node.attributes)
                    || shownName(node).trimmed().isEmpty())) {
                m_markers.insert(index);
            }
        }
        for (const DotEdge &edge : std::as_const(m_graph.edges)) {
            const QString label = shownDotText(edge.attributes, u"label"_s).trimmed().toLower();
            if (!isInvisible(edge.attributes)) {
                m_markers.remove(edge.to);
            }
            if (!label.isEmpty() && label != u"start") {
                m_markers.remove(edge.from);
            }
        }
        for (const DotEdge &edge : std::as_const(m_graph.edges)) {
            if (m_markers.contains(edge.from) && !isInvisible(edge.attributes)) {
                m_initials.insert(edge.to);
            }
        }
    }

    MachineKind kind() const { return m_diagram.kind(); }

    void readSettings()
    {
        Properties properties = m_diagram.properties();
        for (const SettingSchema &setting : kind()->settings) {
            if (const QString key = QString::fromStdString(setting.key); m_graph.attributes.contains(key)) {
                properties.setSetting(setting.key, parseSetting(setting, shownDotText(m_graph.attributes, key)));
            }
        }
        m_diagram.apply(std::move(properties));
    }

    MachineKind guessKind() const
    {
        static const QRegularExpression withOutput(uR"(\S\s*/\s*\S)"_s);

        QList<DotEdge> transitions = m_graph.edges;
        transitions.removeIf([this](const DotEdge &edge) { return !isTransition(edge); });
        const auto writes = [](const DotEdge &edge) {
            return shownDotText(edge.attributes, u"label"_s).contains(withOutput);
        };
        if (!transitions.isEmpty() && std::ranges::all_of(transitions, writes)) {
            return std::ranges::any_of(m_graph.nodes, isFinal) ? transducerKind() : mealyKind();
        }
        const qsizetype outputCount = std::ranges::count_if(m_graph.nodes, [](const DotNode &node) {
            return isRecord(node) ? shownName(node).contains(u'|') : shownName(node).contains(withOutput);
        });
        return outputCount > 0 && outputCount >= m_graph.nodes.size() - m_markers.size() ? mooreKind()
                                                                                         : automatonKind();
    }

    static bool isRecord(const DotNode &node) { return node.attributes.value(u"shape"_s).endsWith(u"record"); }

    std::pair<QString, TextWord> nameAndOutput(const DotNode &node) const
    {
        QString shown = shownName(node);
        if (!kind()->hasStateOutputs) {
            return {shown, {}};
        }
        if (const auto exact = readExactLabel(node.attributes.value(dotSymbolsAttribute))) {
            if (const QString ending = printable(u" / "_s + Notation().word(exact->front())); shown.endsWith(ending)) {
                return {shown.chopped(ending.size()), exact->front()};
            }
        }
        const QChar separator = isRecord(node) ? u'|' : u'/';
        shown = isRecord(node) ? shown.remove(u'{').remove(u'}') : shown;
        return {shown.section(separator, 0, 0).trimmed(), readDotSymbol(shown.section(separator, 1))};
    }

    static std::optional<Point> positionOf(const DotNode &node)
    {
        const QStringList numbers = node.attributes.value(u"pos"_s).remove(u'!').split(u',');
        bool hasX = false;
        bool hasY = false;
        const Point point{numbers.value(0).toDouble(&hasX), 0 - numbers.value(1).toDouble(&hasY)};
        const bool isSound =
            hasX && hasY && std::abs(point.x) <= largestCoordinate && std::abs(point.y) <= largestCoordinate;
        return isSound ? std::optional(point) : std::nullopt;
    }

    void addStates(Budget &budget)
    {
        // Positions that are given in inches, as for neato, would put all states in one place.
        const bool isInPoints = m_graph.attributes.contains(dotKindAttribute) || m_graph.attributes.contains(u"bb"_s);
        UniqueNames names;
        for (qint32 index = 0; index < m_graph.nodes.size(); ++index) {
            if (m_markers.contains(index)) {
                continue;
            }
            budget.requireStates(m_diagram.stateCount() + 1);
            const DotNode &node = m_graph.nodes.at(index);
            const auto [shown, output] = nameAndOutput(node);
            const std::string name = (shown.trimmed().isEmpty() ? node.name : shown).toStdString();
            m_states.insert(index,
                            m_diagram.addState(
                                {name.empty() ? names.claimNumbered() : names.claim(name), m_initials.contains(index),
                                 isFinal(node), isInPoints ? positionOf(node) : std::nullopt,
                                 shownDotText(node.attributes, u"xlabel"_s, node.name).toStdString(), output}));
        }
    }

    /// If the label has been edited since it was written, it is the label that counts.
    std::vector<Label> labelsOf(const DotEdge &edge) const
    {
        const QString label = shownDotText(edge.attributes, u"label"_s);
        const QString attribute = edge.attributes.value(dotSymbolsAttribute);
        if (!kind()->fields.empty()) {
            const std::optional<std::vector<Label>> exact = readExactMachineLabel(attribute, m_diagram.properties());
            return exact && dotMachineLabel(*exact, kind()) == label
                ? *exact
                : readDotMachineLabel(label.isEmpty() ? u"/"_s : label, m_diagram.properties());
        }
        const std::optional<std::vector<TextWord>> exact = readExactLabel(attribute);
        return labelsReading(exact && dotLabelText(*exact) == label ? *exact : readDotLabel(label));
    }

    DotGraph m_graph;
    QSet<qint32> m_markers;
    QSet<qint32> m_initials;
    QHash<qint32, StateId> m_states;
    Diagram m_diagram;
    ReadResult m_result;
};

} // namespace

bool looksLikeDot(QStringView text)
{
    static const QRegularExpression start(
        uR"(\A(?:\s++|//[^\n]*+|#[^\n]*+|/\*.*?\*/)*+(?:strict\s+)?(?:di)?graph\b[^,;|{]*\{)"_s,
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::DotMatchesEverythingOption);
    static const QRegularExpression named(uR"(\A\s*digraph\s)"_s);
    return start.match(text.left(100'000)).hasMatch() || named.match(text.left(1'000)).hasMatch();
}

ReadResult readDot(const QString &text, Budget &budget)
{
    DotGraph graph = parseDot(text, {}, budget);
    if (!graph.complaint.isEmpty()) {
        throw dotError(graph.complaint);
    }
    if (graph.isFollowedByAnother) {
        throw Error(Tr::tr("The file holds several graphs. It may hold only one."));
    }
    if (!graph.isDirected) {
        throw Error(Tr::tr("An automaton must be a digraph, whose edges have a direction."));
    }
    return DotReader(std::move(graph)).read(budget);
}

std::vector<TextWord> readDotLabel(const QString &text)
{
    static const QRegularExpression separator(u"[,\n]"_s);
    std::vector<TextWord> words;
    for (const QString &item : text.split(separator)) {
        if (const QString symbol = item.trimmed(); !symbol.isEmpty()) {
            words.push_back(namesEpsilon(symbol) ? TextWord() : TextWord{symbol.toStdString()});
        }
    }
    if (words.empty()) {
        words.push_back(text.contains(u',') ? TextWord{","} : TextWord());
    }
    return words;
}

} // namespace nerode
