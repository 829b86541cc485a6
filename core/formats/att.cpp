#include "core/formats/att.h"

#include "core/formats/reading.h"
#include "core/formats/writing.h"
#include "core/text/escapes.h"
#include "core/text/tr.h"

#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

/// Where there are tabs, a space may be a symbol.
QList<QStringView> attFields(QStringView line)
{
    QList<QStringView> fields = line.split(line.trimmed().contains(u'\t') ? u'\t' : u' ', Qt::SkipEmptyParts);
    for (QStringView &field : fields) {
        field = field == u" " ? field : field.trimmed();
    }
    while (!fields.isEmpty() && fields.last().trimmed().isEmpty()
           && (fields.size() < 3 || fields.last() != fields[2])) {
        fields.removeLast();
    }
    return fields;
}

QString readAttSymbol(QStringView token)
{
    if (token.isEmpty()) {
        throw Error(Tr::tr("The transition has no symbol."));
    }
    if (token == u"@0@" || token == u"<eps>" || token == u"@_EPSILON_SYMBOL_@") {
        return {};
    }
    return token == u"@_SPACE_@" ? u" "_s : unwrappedToken(token);
}

QString attToken(const QString &symbol)
{
    if (symbol.isEmpty()) {
        return u"@0@"_s;
    }
    // foma gives meanings to several tokens of the form @…@.
    const bool isSpecial =
        symbol == u"<eps>" || (symbol.size() > 2 && symbol.startsWith(u'@') && symbol.endsWith(u'@'));
    return isSpecial || symbol.contains(u' ') || hasUnseenCharacters(symbol) ? wrappedToken(symbol) : symbol;
}

class AttReader
{
public:
    explicit AttReader(Budget &budget)
        : m_builder(budget)
    {}

    void readLine(QStringView line)
    {
        const QList<QStringView> fields = attFields(line);
        if (fields.isEmpty()) {
            return;
        }
        if (fields.size() > 5) {
            throw Error(Tr::tr("A line has at most five columns, and this one has %1.").arg(fields.size()));
        }
        const QString source = stateName(fields[0]);
        if (fields.size() <= 2) {
            readWeight(fields.value(1));
            m_builder.mark(source, &DiagramState::isFinal);
            return;
        }
        const QString symbol = readAttSymbol(fields[2]);
        if (fields.size() > 3 && readAttSymbol(fields[3]) != symbol) {
            throw Error(otherKindError(u"transducer"_s).message() + u' '
                        + Tr::tr("It writes %1 for %2.").arg(cited(fields[3]), cited(fields[2])));
        }
        readWeight(fields.value(4));
        m_hasWildcard = m_hasWildcard || fields[2] == u"@_IDENTITY_SYMBOL_@";
        m_builder.connect(source, symbol, stateName(fields[1]));
    }

    ReadResult finish() &&
    {
        QStringList notices;
        if (m_hasWeights) {
            notices.append(Tr::tr("The weights were left out."));
        }
        if (m_hasWildcard) {
            notices.append(Tr::tr("@_IDENTITY_SYMBOL_@ was read as one symbol, and not as any other."));
        }
        if (m_builder.diagram().stateCount() > 0) {
            m_builder.mark(nameOf(m_builder.diagram(), StateId{0}), &DiagramState::isInitial);
        }
        return {std::move(m_builder.diagram()), notices};
    }

private:
    static QString stateName(QStringView token)
    {
        bool isNumber = false;
        const qulonglong number = token.toULongLong(&isNumber);
        if (token == u"--") {
            throw Error(Tr::tr("A second automaton starts here. A file may hold only one."));
        }
        if (!isNumber) {
            throw Error(Tr::tr("%1 is not the number of a state.").arg(cited(token)));
        }
        return QString::number(number);
    }

    void readWeight(QStringView token)
    {
        bool isNumber = token.isEmpty();
        const double weight = token.isEmpty() ? 0 : token.toDouble(&isNumber);
        if (!isNumber || !qIsFinite(weight)) {
            throw Error(Tr::tr("%1 is not a weight.").arg(cited(token)));
        }
        m_hasWeights = m_hasWeights || !qFuzzyIsNull(weight);
    }

    DiagramBuilder m_builder;
    bool m_hasWeights = false;
    bool m_hasWildcard = false;
};

} // namespace

bool looksLikeAtt(QStringView text)
{
    static const QRegularExpression transition(uR"(^ *\d+[\t ]+\d+[\t ]+.)"_s);
    static const QRegularExpression finalState(uR"(^ *\d+([\t ]+[-+.\de]+)?\s*$)"_s);
    // A table may have a header such as 0 and 1, but its rows do not go on with numbers alone.
    const QList<QStringView> lines = leadingLines(text, 2);
    const auto isAtt = [](QStringView line) {
        return transition.match(line).hasMatch() || finalState.match(line).hasMatch();
    };
    return !lines.isEmpty() && (transition.match(lines.first()).hasMatch() || std::ranges::all_of(lines, isAtt));
}

ReadResult readAtt(const QString &text, Budget &budget)
{
    AttReader reader(budget);
    forEachLine(text, budget, [&](QStringView line) { reader.readLine(line); });
    return std::move(reader).finish();
}

QStringList writeAtt(const Diagram &diagram, QIODevice &device)
{
    // The initial state is the first source, and foma wants it to be 0.
    std::vector<StateId> order = diagram.stateIds();
    std::ranges::stable_partition(order, [&](StateId id) { return diagram.state(id).isInitial; });
    IdVector<StateId, QString> numbers(indexOf(diagram.nextStateId()));
    for (std::size_t number = 0; number < order.size(); ++number) {
        numbers[order[number]] = QString::number(number);
    }
    if (diagram.edgesFrom(order.front()).empty()) {
        writeLine(device, u"0\t0\t@0@\t@0@"_s);
    }
    for (const StateId id : order) {
        for (const auto &[key, edge] : diagram.edgesFrom(id)) {
            for (const Label &label : edge.labels) {
                writeLine(device, u"%1\t%2\t%3\t%3"_s.arg(numbers[id], numbers[key.to], attToken(symbolOf(label))));
            }
        }
    }
    for (const StateId id : statesWith(diagram, &DiagramState::isFinal)) {
        writeLine(device, numbers[id]);
    }
    return {};
}

} // namespace nerode
