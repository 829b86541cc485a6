#include "core/text/syntax/grammar_syntax.h"

#include "core/algorithms/expressions/regular_grammar.h"
#include "core/algorithms/grammar/chomsky.h"
#include "core/base/text_table.h"
#include "core/text/error.h"
#include "core/text/escapes.h"
#include "core/text/tr.h"

#include <QRegularExpression>

#include <algorithm>
#include <set>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

/// Its groups are the left side and the rest.
QRegularExpressionMatch matchRuleLine(const QString &line)
{
    static const QRegularExpression rule(uR"(^\s*((?:<[^<>]+>|"(?:\\.|[^"\\])*"|[^"|→⟶])+?)\s*(?:-+>|→|⟶|::=)(.*)$)"_s);
    return rule.match(line);
}

bool isRemarkLine(QStringView line)
{
    return line.trimmed().isEmpty() || line.trimmed().startsWith(u'#') || line.trimmed().startsWith(u"//");
}

bool isVariableName(const QString &text)
{
    static const QRegularExpression name(uR"(\A(<[^<>]+>|[\p{L}_][\p{L}\p{N}_'′]*)\z)"_s);
    return name.match(text).hasMatch();
}

/// The left sides that look like names but are several symbols: those such as CB or aB with a capital that has no rule
/// of its own. If no body has spaces between its symbols, then also those whose capitals all have one.
QStringList sequencesAmong(const QStringList &lines)
{
    static const QRegularExpression letters(uR"(\A(?=.*[A-Z])[A-Za-z]{2,}\z)"_s);
    static const QRegularExpression gap(uR"([^\s|]\s+[^\s|])"_s);
    static const QRegularExpression noVariable(uR"("(?:\\.|[^"\\])*"|<[^<>]+>)"_s);
    std::vector<std::string> heads;
    QString bodies;
    for (const QString &line : lines) {
        if (const QRegularExpressionMatch match = matchRuleLine(line); match.hasMatch() && !isRemarkLine(line)) {
            heads.push_back(match.captured(1).toStdString());
            bodies += match.captured(2) + u'|';
        }
    }
    const Alphabet names(heads);
    const TextWord pieces = names.split(QString(bodies).replace(noVariable, u"|"_s).toStdString());
    const std::set<std::string> used(pieces.begin(), pieces.end());
    const bool isTight = !bodies.contains(gap);
    QStringList sequences;
    for (const std::string &head : names.texts()) {
        auto capitals = head | std::views::filter([](char letter) { return letter >= 'A' && letter <= 'Z'; });
        const auto hasRule = [&](char capital) { return names.find(std::string(1, capital)).has_value(); };
        const auto isIdle = [&](char capital) { return !hasRule(capital) && used.contains(std::string(1, capital)); };
        if (head != heads.front() && letters.match(QString::fromStdString(head)).hasMatch()
            && (std::ranges::any_of(capitals, isIdle) || (isTight && std::ranges::all_of(capitals, hasRule)))) {
            sequences.append(QString::fromStdString(head));
        }
    }
    return sequences;
}

Error onLine(const QString &message, std::size_t line)
{
    return line > 0 ? Error(message).at(Tr::tr("line %1").arg(line)) : Error(message);
}

class GrammarParser
{
public:
    ParsedGrammar parse(const QStringList &lines, Budget &budget) &&
    {
        // The left sides come first: only they tell whether A1 is one variable, or A and then 1.
        m_sequences = sequencesAmong(lines);
        for (const QString &line : lines) {
            if (const QString head = matchRuleLine(line).captured(1); isOneVariable(head)) {
                declare(head);
            }
        }
        const std::size_t declaredCount = m_result.grammar.variables.size();
        m_bareNames = Alphabet(m_bareTexts);
        for (const QString &line : lines) {
            budget.spend(64);
            ++m_line;
            try {
                readLine(line);
            } catch (const Error &error) {
                throw onLine(error.message(), m_line);
            }
        }
        if (m_head.empty()) {
            throw Error(Tr::tr("A grammar needs a rule, such as S -> aS | b."));
        }
        QStringList idle;
        for (const std::string &variable : m_result.grammar.variables | std::views::drop(declaredCount)) {
            if (!m_rewritten.contains(variable)) {
                idle.append(variableText(variable));
            }
        }
        if (!m_sequences.isEmpty()) {
            m_result.notices.append(
                Tr::tr("A left side such as %1 is read as several symbols, and <%1> would be one variable.")
                    .arg(m_sequences.first()));
        }
        if (!idle.isEmpty()) {
            m_result.notices.append(
                Tr::tr("These were read as variables, though they have no rule: %1. A capital in quotes is a symbol.")
                    .arg(listText(idle)));
        }
        return std::move(m_result);
    }

private:
    bool isOneVariable(const QString &head) const { return isVariableName(head) && !m_sequences.contains(head); }

    void readHead(const QString &text)
    {
        const bool isFirst = std::exchange(m_head, {}).empty();
        if (isOneVariable(text)) {
            m_head.push_back({declare(text), true});
            return;
        }
        if (isFirst) {
            throw Error(Tr::tr("The left side of the first rule must be one variable, which is the start."));
        }
        for (QStringView rest = text; !rest.isEmpty(); rest = rest.trimmed()) {
            takeSymbols(rest, m_head);
        }
        for (const GrammarSymbol &symbol : m_head | std::views::filter(&GrammarSymbol::isVariable)) {
            m_rewritten.insert(symbol.text);
        }
    }

    std::string declare(const QString &written)
    {
        const bool isBracketed = written.startsWith(u'<');
        std::string name = (isBracketed ? written.sliced(1).chopped(1) : written).toStdString();
        if (!isBracketed) {
            m_bareTexts.push_back(name);
        }
        if (m_known.insert(name).second) {
            m_result.grammar.variables.push_back(name);
        }
        return name;
    }

    void readLine(const QString &line)
    {
        if (const QRegularExpressionMatch match = matchRuleLine(line); match.hasMatch() && !isRemarkLine(line)) {
            readHead(match.captured(1).trimmed());
            readBodies(match.capturedView(2));
        } else if (line.trimmed().startsWith(u'|') && !m_head.empty()) {
            readBodies(QStringView(line).trimmed().sliced(1));
        } else if (!isRemarkLine(line)) {
            throw Error(Tr::tr("A rule is a left side, an arrow and what it becomes, as in S -> aS | b."));
        }
    }

    void readBodies(QStringView rest)
    {
        for (bool hasMore = true; hasMore; rest = rest.mid(1)) {
            Rule rule = ruleOf(m_head, {}, m_line);
            const bool isNothing = rest.trimmed() == u"∅";
            for (rest = rest.trimmed(); !rest.isEmpty() && !rest.startsWith(u'|'); rest = rest.trimmed()) {
                takeSymbols(rest, rule.body);
            }
            hasMore = !rest.isEmpty();
            if (!isNothing) {
                m_result.grammar.rules.push_back(std::move(rule));
            }
        }
    }

    void takeSymbols(QStringView &rest, SententialForm &body)
    {
        static const QRegularExpression bracketed(u"^<[^<>|]+>"_s);
        static const QRegularExpression bare(uR"(^.[^\s|"<]*)"_s);
        static const QRegularExpression arrow(u"->|→|::="_s);
        if (rest.startsWith(u'"')) {
            if (const QString text = takeQuotedToken(rest); !text.isEmpty()) {
                body.push_back({text.toStdString()});
            }
            return;
        }
        const QString variable = bracketed.match(rest).captured();
        const QString text = variable.isEmpty() ? bare.match(rest).captured() : variable;
        rest = rest.sliced(std::max<qsizetype>(text.size(), 1));
        if (!variable.isEmpty()) {
            body.push_back({declare(variable), true});
        } else if (text.contains(arrow)) {
            throw Error(Tr::tr("Each rule needs a line of its own."));
        } else if (text != u"eps" && text != u"epsilon" && text != u"\\e") {
            addBareText(text, body);
        }
    }

    void addBareText(const QString &text, SententialForm &body)
    {
        for (const std::string &piece : m_bareNames.split(text.toStdString())) {
            const QString written = QString::fromStdString(piece);
            if (m_bareNames.find(piece) || (piece.size() == 1 && written.front().isUpper())) {
                body.push_back({declare(written), true});
            } else if (!spellsEmptyWord(written)) {
                body.push_back({piece});
            }
        }
    }

    ParsedGrammar m_result;
    std::set<std::string> m_known;
    std::vector<std::string> m_bareTexts;
    Alphabet m_bareNames;
    QStringList m_sequences;
    /// The variables on left sides that have more than one symbol.
    std::set<std::string> m_rewritten;
    SententialForm m_head;
    std::size_t m_line = 0;
};

QString describeObstacle(const Classification &found, const Notation &notation)
{
    const QString rule = ruleText(*found.obstacles.front(), notation);
    if (found.type == ChomskyType::Unrestricted) {
        return Tr::tr("It is not of type 1: %1 makes a form shorter.").arg(rule);
    }
    if (found.type == ChomskyType::ContextSensitive) {
        return Tr::tr("It is not context-free: %1 has more than one symbol on its left.").arg(rule);
    }
    if (found.obstacles.size() == 1) {
        const bool hasSeveral = std::ranges::count(found.obstacles.front()->body, true, &GrammarSymbol::isVariable) > 1;
        return hasSeveral ? Tr::tr("It is not regular: %1 has several variables on its right.").arg(rule)
                          : Tr::tr("It is not regular: %1 has terminals on both sides of its variable.").arg(rule);
    }
    return Tr::tr("It is not regular: %1 has its variable at the right, and %2 at the left.")
        .arg(rule, ruleText(*found.obstacles.back(), notation));
}

QString terminalText(const std::string &symbol)
{
    const QString text = QString::fromStdString(symbol);
    const bool isPlain = text.size() == 1 && !text.front().isUpper() && !hasUnseenCharacters(text)
        && !spellsEmptyWord(text) && !QStringView(u"|\"<>\\∅→:").contains(text);
    return isPlain ? text : quotedToken(text);
}

} // namespace

bool looksLikeGrammar(QStringView text)
{
    for (const QStringView line : text.left(100'000).tokenize(u'\n')) {
        if (!isRemarkLine(line)) {
            return isVariableName(matchRuleLine(line.toString()).captured(1));
        }
    }
    return false;
}

ParsedGrammar parseGrammar(const QString &text, Budget &budget)
{
    return GrammarParser().parse(QString(text).remove(QChar::ByteOrderMark).split(u'\n'), budget);
}

ParsedGrammar parseGrammar(const GrammarSource &source, Budget &budget)
{
    return source.parsed ? ParsedGrammar{*source.parsed, {}}
                         : parseGrammar(QString::fromStdString(source.text), budget);
}

Rule ruleOf(const SententialForm &head, SententialForm body, std::size_t line)
{
    const auto variable = std::ranges::find_if(head, &GrammarSymbol::isVariable);
    if (variable == head.end()) {
        throw Error(Tr::tr("The left side of a rule needs a variable."));
    }
    return {variable->text, std::move(body), line, {head.begin(), variable}, {variable + 1, head.end()}};
}

QString describeType(const Grammar &grammar, const Notation &notation)
{
    const Classification found = classify(grammar);
    const QString title = QStringList{Tr::tr("Type 0: unrestricted."), Tr::tr("Type 1: context-sensitive."),
                                      Tr::tr("Type 2: context-free."), Tr::tr("Type 3: regular.")}
                              .at(static_cast<int>(found.type));
    return found.obstacles.empty() ? title : title + u' ' + describeObstacle(found, notation);
}

Linearity linearityOf(const Grammar &grammar)
{
    if (const Classification found = classify(grammar); found.type != ChomskyType::Regular) {
        throw onLine(Tr::tr("Only a regular grammar makes an automaton.") + u' ' + describeType(grammar, {}),
                     std::ranges::max(found.obstacles, {}, &Rule::line)->line);
    }
    const auto isRightLinear = [](const Rule &rule) { return isLinear(rule, Linearity::Right); };
    return std::ranges::all_of(grammar.rules, isRightLinear) ? Linearity::Right : Linearity::Left;
}

QString variableText(const std::string &variable)
{
    const QString text = QString::fromStdString(variable);
    return variable.size() == 1 && text.front().isUpper() ? text : u'<' + text + u'>';
}

QString bodyText(const SententialForm &body, const Notation &notation)
{
    QString text;
    for (const GrammarSymbol &symbol : body) {
        // Run together, these three symbols would spell the empty word.
        text += symbol.text == "s" && text.endsWith(u"ep") ? u" "_s : QString();
        text += symbol.isVariable ? variableText(symbol.text) : terminalText(symbol.text);
    }
    return body.empty() ? notation.emptyWord : text;
}

QString ruleText(const Rule &rule, const Notation &notation)
{
    return bodyText(rule.head(), notation) + u" → "_s + bodyText(rule.body, notation);
}

QString rulesText(const Grammar &grammar)
{
    QString text;
    for (const Rule &rule : grammar.rules) {
        // With spaces, so that the left side cannot pass for one name.
        for (const GrammarSymbol &symbol : rule.head()) {
            text += bodyText({symbol}, {}) + u' ';
        }
        text += u"-> "_s + bodyText(rule.body, {}) + u'\n';
    }
    return text;
}

QString grammarText(const Grammar &grammar, const Notation &notation, Budget &budget)
{
    constexpr std::size_t workPerRule = 128;
    TextTable variables;
    for (const std::string &variable : grammar.variables) {
        budget.spend(workPerRule);
        variables.numberOf(variable);
    }
    const auto rulesOf = Rows<const Rule *>::grouped(variables.size(), [&](const auto &add) {
        for (const Rule &rule : grammar.rules) {
            budget.spend(workPerRule);
            add(variables.numberOf(rule.variable), &rule);
        }
    });
    QString text;
    for (std::size_t index = 0; index < variables.size(); ++index) {
        QStringList bodies;
        for (const Rule *rule : rulesOf[index]) {
            budget.spend(workPerRule);
            bodies.append(bodyText(rule->body, notation));
        }
        text += u"%1 -> %2\n"_s.arg(variableText(grammar.variables[index]),
                                    bodies.isEmpty() ? u"∅"_s : bodies.join(u" | "));
    }
    text.chop(1);
    return text;
}

} // namespace nerode
