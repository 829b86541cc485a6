#include "core/formats/mata/mata.h"

#include "core/formats/reading.h"
#include "core/formats/writing.h"
#include "core/text/escapes.h"
#include "core/text/tr.h"

#include <QRegularExpression>
#include <QSet>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

struct MataToken
{
    QString text;
    bool isQuoted;

    bool is(QStringView bare) const { return !isQuoted && text == bare; }
    bool startsWith(QChar mark) const { return !isQuoted && text.startsWith(mark); }
};

QList<MataToken> mataTokens(QStringView line)
{
    QList<MataToken> tokens;
    for (line = line.trimmed(); !line.isEmpty() && !line.startsWith(u'#'); line = line.trimmed()) {
        if (line.startsWith(u'"')) {
            tokens.append({takeQuotedToken(line), true});
            continue;
        }
        const qsizetype length =
            std::ranges::find_if(line, [](QChar next) { return next.isSpace() || next == u'#'; }) - line.begin();
        tokens.append({line.first(length).toString(), false});
        line = line.sliced(length);
    }
    return tokens;
}

class MataReader
{
public:
    explicit MataReader(Budget &budget)
        : m_builder(budget)
    {}

    void readLine(QStringView line)
    {
        m_tokens += mataTokens(line);
        if (!m_tokens.isEmpty() && m_tokens.last().is(u"\\")) {
            m_tokens.removeLast();
        } else if (!m_tokens.isEmpty()) {
            readStatement(std::exchange(m_tokens, {}));
        }
    }

    ReadResult finish() &&
    {
        if (!m_tokens.isEmpty()) {
            throw Error(Tr::tr("The last line ends in a backslash."));
        }
        for (const StateId id : m_builder.diagram().stateIds()) {
            if (const QString name = nameOf(m_builder.diagram(), id); m_nonFinals && !m_nonFinals->contains(name)) {
                m_builder.mark(name, &DiagramState::isFinal);
            }
        }
        m_symbols.removeIf([this](const QString &symbol) { return m_epsilons.contains(symbol); });
        m_builder.declare(m_symbols);
        return {std::move(m_builder.diagram())};
    }

private:
    void readStatement(const QList<MataToken> &tokens)
    {
        const MataToken &head = tokens.first();
        if (head.startsWith(u'@')) {
            readHeader(head.text);
        } else if (!m_hasHeader) {
            throw Error(Tr::tr("The file must start with @NFA-explicit or @NFA."));
        } else if (head.startsWith(u'%')) {
            readKey(head.text, tokens.sliced(1));
        } else if (tokens.size() == 3 && !tokens[1].text.isEmpty()) {
            const bool isEpsilon = tokens[1].is(u"()") || m_epsilons.contains(tokens[1].text);
            m_builder.connect(head.text, isEpsilon ? QString() : tokens[1].text, tokens[2].text);
        } else {
            throw Error(Tr::tr("A transition is a source, a symbol and a target, with spaces between them."));
        }
    }

    void readHeader(const QString &header)
    {
        if (std::exchange(m_hasHeader, true)) {
            throw Error(Tr::tr("A second automaton starts here. A file may hold only one."));
        }
        if (header.startsWith(u"@NTA")) {
            throw otherKindError(u"nta"_s);
        }
        if (header != u"@NFA" && header != u"@NFA-explicit" && header != u"@DFA" && header != u"@DFA-explicit") {
            throw Error(
                Tr::tr("The file is of the type %1. Only @NFA-explicit and @NFA can be read.").arg(cited(header)));
        }
    }

    void readKey(const QString &key, const QList<MataToken> &values)
    {
        QStringList texts;
        std::ranges::transform(values, std::back_inserter(texts), &MataToken::text);
        if (key == u"%Final" && !values.isEmpty() && values.first().startsWith(u'!')) {
            readNonFinals(values);
        } else if (key == u"%Initial" || key == u"%Final") {
            markAll(values, key == u"%Final" ? &DiagramState::isFinal : &DiagramState::isInitial);
        } else if (key.startsWith(u"%Alphabet")) {
            m_symbols += texts;
        } else if (key.startsWith(u"%States")) {
            std::ranges::for_each(texts, [this](const QString &name) { m_builder.state(name); });
        } else if (key == u"%Epsilon" && m_builder.diagram().edgeCount() == 0) {
            m_epsilons += texts;
        } else if (key != u"%Name") {
            throw Error(Tr::tr("The key %1 is not known here.").arg(cited(key)));
        }
    }

    void markAll(const QList<MataToken> &names, bool DiagramState::*flag)
    {
        for (const MataToken &name : names) {
            if (name.is(u"&") || name.startsWith(u'!') || name.startsWith(u'(') || name.is(u"\\true")) {
                throw Error(Tr::tr("States must be listed. This formula cannot be read."));
            }
            if (!name.is(u"|") && !name.is(u"\\false")) {
                m_builder.mark(name.text, flag);
            }
        }
    }

    /// `!p & !q` makes all other states final.
    void readNonFinals(const QList<MataToken> &values)
    {
        QSet<QString> names;
        for (qsizetype index = 0; index < values.size(); ++index) {
            if (index % 2 == 0 ? !values[index].startsWith(u'!') : !values[index].is(u"&")) {
                throw Error(Tr::tr("States must be listed. This formula cannot be read."));
            }
            names.insert(values[index].text.sliced(1));
        }
        m_nonFinals = names;
    }

    DiagramBuilder m_builder;
    /// The tokens of the preceding lines that ended in a backslash.
    QList<MataToken> m_tokens;
    QStringList m_symbols;
    QStringList m_epsilons;
    std::optional<QSet<QString>> m_nonFinals;
    bool m_hasHeader = false;
};

QString mataToken(const QString &text)
{
    static const QRegularExpression bare(uR"(\A[\w.+-]+\z)"_s);
    return bare.match(text).hasMatch() ? text : quotedToken(text);
}

/// `listing` is what follows the keys that list all states and all symbols.
void writeMataSection(const Diagram &diagram, QIODevice &device, const QString &header, const QString &listing)
{
    const auto writeStates = [&](QString line, const std::vector<StateId> &ids) {
        for (const StateId id : ids) {
            line += u' ' + mataToken(nameOf(diagram, id));
        }
        writeLine(device, line);
    };
    writeLine(device, header);
    QString symbols = u"%Alphabet"_s + listing;
    const Alphabet alphabet = diagram.alphabet();
    for (const std::string &symbol : alphabet.texts()) {
        symbols += u' ' + mataToken(QString::fromStdString(symbol));
    }
    writeLine(device, symbols);
    writeStates(u"%States"_s + listing, diagram.stateIds());
    writeStates(u"%Initial"_s, statesWith(diagram, &DiagramState::isInitial));
    writeStates(u"%Final"_s, statesWith(diagram, &DiagramState::isFinal));
    for (const auto &[key, edge] : diagram.edges()) {
        for (const Label &label : edge.labels) {
            const QString symbol = label.read.empty() ? u"()"_s : mataToken(symbolOf(label));
            writeLine(
                device,
                u"%1 %2 %3"_s.arg(mataToken(nameOf(diagram, key.from)), symbol, mataToken(nameOf(diagram, key.to))));
        }
    }
}

} // namespace

bool looksLikeMata(QStringView text)
{
    static const QRegularExpression header(uR"(^\s*@[A-Z]{3}[\w-]*\s*(#.*)?$)"_s);
    const QList<QStringView> lines = leadingLines(text, 1'000);
    const auto first = std::ranges::find_if(lines, [](QStringView line) { return !line.trimmed().startsWith(u'#'); });
    return first != lines.end() && header.match(*first).hasMatch();
}

ReadResult readMata(const QString &text, Budget &budget)
{
    MataReader reader(budget);
    forEachLine(text, budget, [&](QStringView line) { reader.readLine(line); });
    return std::move(reader).finish();
}

QStringList writeMata(const Diagram &diagram, QIODevice &device)
{
    writeMataSection(diagram, device, u"@NFA-explicit"_s, u"-enum"_s);
    return {};
}

QStringList writeVtf(const Diagram &diagram, QIODevice &device)
{
    writeMataSection(diagram, device, u"@NFA"_s, {});
    return {};
}

} // namespace nerode
