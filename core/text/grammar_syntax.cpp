#include "core/text/grammar_syntax.h"

#include "core/algorithms/expressions/regular_grammar.h"
#include "core/model/text_table.h"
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
    static const QRegularExpression rule(uR"(^\s*(<[^<>]+>|[\p{L}_][\p{L}\p{N}_'′]*)\s*(?:-+>|→|⟶|::=)(.*)$)"_s);
    return rule.match(line);
}

bool isRemarkLine(QStringView line)
{
    return line.trimmed().isEmpty() || line.trimmed().startsWith(u'#') || line.trimmed().startsWith(u"//");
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
        for (const QString &line : lines) {
            if (const QRegularExpressionMatch match = matchRuleLine(line); match.hasMatch()) {
                declare(match.captured(1));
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
        if (declaredCount == 0) {
            throw Error(Tr::tr("A grammar needs a rule, such as S -> aS | b."));
        }
        QStringList idle;
        std::ranges::transform(m_result.grammar.variables | std::views::drop(declaredCount), std::back_inserter(idle),
                               variableText);
        if (!idle.isEmpty()) {
            m_result.notices.append(
                Tr::tr("These were read as variables, though they have no rule: %1. A capital in quotes is a symbol.")
                    .arg(listText(idle)));
        }
        return std::move(m_result);
    }

private:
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
        if (const QRegularExpressionMatch match = matchRuleLine(line); match.hasMatch()) {
            m_variable = declare(match.captured(1));
            readBodies(match.capturedView(2));
        } else if (line.trimmed().startsWith(u'|') && !m_variable.empty()) {
            readBodies(QStringView(line).trimmed().sliced(1));
        } else if (!isRemarkLine(line)) {
            throw Error(Tr::tr("A rule is one variable, an arrow and what it becomes, as in S -> aS | b."));
        }
    }

    void readBodies(QStringView rest)
    {
        for (bool hasMore = true; hasMore; rest = rest.mid(1)) {
            Rule rule{m_variable, {}, m_line};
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
    std::string m_variable;
    std::size_t m_line = 0;
};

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
            return matchRuleLine(line.toString()).hasMatch();
        }
    }
    return false;
}

ParsedGrammar parseGrammar(const QString &text, Budget &budget)
{
    return GrammarParser().parse(QString(text).remove(QChar::ByteOrderMark).split(u'\n'), budget);
}

Linearity linearityOf(const Grammar &grammar)
{
    const auto firstThatIsNot = [&](Linearity linearity) {
        return std::ranges::find_if(grammar.rules, [&](const Rule &rule) { return !isLinear(rule, linearity); });
    };
    const auto notRight = firstThatIsNot(Linearity::Right);
    const auto notLeft = firstThatIsNot(Linearity::Left);
    if (notRight == grammar.rules.end() || notLeft == grammar.rules.end()) {
        return notRight == grammar.rules.end() ? Linearity::Right : Linearity::Left;
    }
    const auto neither = std::ranges::find_if(grammar.rules, [](const Rule &rule) {
        return !isLinear(rule, Linearity::Right) && !isLinear(rule, Linearity::Left);
    });
    if (neither != grammar.rules.end()) {
        throw onLine(Tr::tr("The grammar is not regular: %1 may have one variable, which must come first or last.")
                         .arg(ruleText(*neither, {})),
                     neither->line);
    }
    throw onLine(Tr::tr("The grammar is not regular: %1 has its variable at the right, and %2 at the left.")
                     .arg(ruleText(*notLeft, {}), ruleText(*notRight, {})),
                 std::max(notLeft->line, notRight->line));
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
    return variableText(rule.variable) + u" → "_s + bodyText(rule.body, notation);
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
