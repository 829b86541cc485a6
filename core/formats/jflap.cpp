#include "core/formats/jflap.h"

#include "core/formats/split_labels.h"
#include "core/formats/xml_tree.h"
#include "core/model/unique_names.h"
#include "core/text/label_syntax.h"
#include "core/text/tr.h"

#include <QHash>
#include <QLineF>

#include <cmath>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

QString inQuotes(const QString &text)
{
    return u"“%1”"_s.arg(printable(text));
}

void requireFiniteAutomaton(const XmlElement &root)
{
    if (root.name == u"structure" && root.child(u"structure") != nullptr) {
        throw root.error(Tr::tr("This is a file of JFLAP 8. This Nerode reads those of JFLAP 4 to 7."));
    }
    const XmlElement *type = root.child(u"type");
    if (root.name != u"structure" || type == nullptr) {
        throw root.error(Tr::tr("This XML is not a JFLAP file: it has no <structure> with a <type>."));
    }
    const QString kind = type->text.trimmed();
    if (kind == u"fa") {
        return;
    }
    const QHash<QString, QString> contents{
        {u"pda"_s, Tr::tr("a pushdown automaton")},  {u"turing"_s, Tr::tr("a Turing machine")},
        {u"turingbb"_s, Tr::tr("a Turing machine")}, {u"lsystem"_s, Tr::tr("an L-system")},
        {u"mealy"_s, Tr::tr("a Mealy machine")},     {u"moore"_s, Tr::tr("a Moore machine")},
        {u"re"_s, Tr::tr("a regular expression")},   {u"grammar"_s, Tr::tr("a grammar")},
    };
    throw type->error(Tr::tr("The file holds %1, not a finite automaton.").arg(contents.value(kind, inQuotes(kind))));
}

std::optional<double> readCoordinate(const XmlElement &parent, QStringView name)
{
    const XmlElement *element = parent.child(name);
    if (element == nullptr) {
        return std::nullopt;
    }
    bool isNumber = false;
    const double value = element->text.toDouble(&isNumber);
    if (!isNumber || std::isnan(value) || std::abs(value) > largestCoordinate) {
        throw element->error(Tr::tr("<%1> holds %2, which is not a coordinate.").arg(name, inQuotes(element->text)));
    }
    return value;
}

std::optional<Point> readPoint(const XmlElement &parent, QStringView xName = u"x", QStringView yName = u"y")
{
    const std::optional<double> x = readCoordinate(parent, xName);
    const std::optional<double> y = readCoordinate(parent, yName);
    return x && y ? std::optional(Point{*x, *y}) : std::nullopt;
}

class JflapReader
{
public:
    ReadResult read(const XmlElement &body, Budget &budget)
    {
        const auto readEach = [&](QStringView name, void (JflapReader::*readElement)(const XmlElement &)) {
            for (const XmlElement &element : body.children) {
                if (element.name == name) {
                    budget.spend(16);
                    (this->*readElement)(element);
                }
            }
        };
        readEach(u"state", &JflapReader::readState);
        readEach(u"transition", &JflapReader::readTransition);
        readEach(u"note", &JflapReader::readNote);
        return {std::move(m_diagram), notices(), labelNotice()};
    }

private:
    void readState(const XmlElement &element)
    {
        const QString id = element.attribute(u"id"_s).trimmed();
        if (id.isEmpty()) {
            throw element.error(Tr::tr("The state has no id."));
        }
        if (m_states.contains(id)) {
            throw element.error(Tr::tr("Another state has the id %1 too.").arg(inQuotes(id)));
        }
        const QString given = element.attribute(u"name"_s);
        const QString wanted = given.isEmpty() ? u'q' + id : given;
        if (m_names.isTaken(wanted.toStdString())) {
            m_repeatedNames.append(inQuotes(wanted));
        }
        m_states.insert(id,
                        m_diagram.addState({m_names.claim(wanted.toStdString()), element.child(u"initial") != nullptr,
                                            element.child(u"final") != nullptr, readPoint(element),
                                            element.childText(u"label").toStdString()}));
    }

    StateId readEnd(const XmlElement &transition, QStringView name) const
    {
        const XmlElement *element = transition.child(name);
        if (element == nullptr) {
            throw transition.error(Tr::tr("The transition has no <%1>.").arg(name));
        }
        const auto found = m_states.find(element->text.trimmed());
        if (found == m_states.end()) {
            throw element->error(
                Tr::tr("<%1> names the id %2, which no state has.").arg(name, inQuotes(element->text)));
        }
        return *found;
    }

    void readTransition(const XmlElement &element)
    {
        const EdgeKey key{readEnd(element, u"from"), readEnd(element, u"to")};
        for (TextWord &word : wordsOf(element.childText(u"read"))) {
            m_diagram.addTransition(key, {std::move(word)});
        }
        if (const std::optional<Point> control = readPoint(element, u"controlx", u"controly")) {
            curve(key, *control);
        }
    }

    std::vector<TextWord> wordsOf(const QString &label)
    {
        const std::u32string characters = label.toStdU32String();
        const bool isRange =
            characters.size() == 5 && characters[0] == U'[' && characters[2] == U'-' && characters[4] == U']';
        if (isRange && characters[1] <= characters[3]) {
            return symbolRange(characters[1], characters[3]);
        }
        TextWord word = Alphabet().split(label.toStdString());
        if (characters.size() > 1 && label.contains(u'[')) {
            m_bracketLabels.append(inQuotes(label));
        } else if (intendedWords(word)) {
            m_doubtfulLabels.append(inQuotes(label));
        }
        return {std::move(word)};
    }

    /// JFLAP's curves are quadratic: their middle lies halfway between the straight line and the control point.
    void curve(EdgeKey key, Point control)
    {
        const std::optional<Point> from = m_diagram.state(key.from).position;
        const std::optional<Point> to = m_diagram.state(key.to).position;
        if (!from || !to) {
            return;
        }
        Edge edge = *m_diagram.findEdge(key);
        const Point middle{(from->x + to->x + (2 * control.x)) / 4, (from->y + to->y + (2 * control.y)) / 4};
        if (key.isLoop()) {
            edge.shape.loopAngle = std::round(QLineF(from->x, from->y, control.x, control.y).angle());
        } else {
            edge.shape.bend = Bend::through(*from, middle, *to);
        }
        m_diagram.apply(EdgeEdit{key, std::move(edge)});
    }

    void readNote(const XmlElement &element)
    {
        Note note{element.childText(u"text").remove(u'\r').toStdString(), readPoint(element).value_or(Point())};
        m_diagram.apply(NoteEdit{m_diagram.nextNoteId(), std::move(note)});
    }

    /// Empty if there are no items.
    static QString noticeOf(QStringList items, const QString &pattern)
    {
        items.removeDuplicates();
        return items.isEmpty() ? QString() : pattern.arg(listText(items));
    }

    QString labelNotice() const
    {
        return noticeOf(m_doubtfulLabels,
                        Tr::tr("As in JFLAP, every character of a label is a symbol to be read, even a comma, λ or ε. "
                               "That may not be what was meant by %1."));
    }

    QStringList notices() const
    {
        QStringList all{
            noticeOf(m_bracketLabels,
                     Tr::tr("Only a label like [a-z] is a range. Each character is a symbol to be read in %1.")),
            noticeOf(m_repeatedNames, Tr::tr("States that shared a name were told apart by a number: %1.")),
        };
        all.removeAll(QString());
        return all;
    }

    Diagram m_diagram;
    QHash<QString, StateId> m_states;
    UniqueNames m_names;
    QStringList m_repeatedNames;
    QStringList m_doubtfulLabels;
    QStringList m_bracketLabels;
};

} // namespace

bool looksLikeXml(QStringView text)
{
    return text.startsWith(u'<');
}

ReadResult readJflap(const QString &text, Budget &budget)
{
    const XmlElement root = parseXml(text, budget);
    requireFiniteAutomaton(root);
    const XmlElement *automaton = root.child(u"automaton");
    return JflapReader().read(automaton != nullptr ? *automaton : root, budget);
}

} // namespace nerode
