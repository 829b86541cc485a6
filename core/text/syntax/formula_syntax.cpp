#include "core/text/syntax/formula_syntax.h"

#include "core/model/automata/name_order.h"
#include "core/text/error.h"
#include "core/text/tr.h"

#include <QRegularExpression>
#include <QRegularExpressionMatch>

#include <array>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

class FormulaParser
{
public:
    explicit FormulaParser(const QString &text)
        : m_end(text.size())
    {
        static const QRegularExpression token(uR"(\p{L}[\p{L}\p{N}_]*|&&|\|\||\S)"_s);
        for (const QRegularExpressionMatch &match : token.globalMatch(text)) {
            m_tokens.emplace_back(match.captured(), match.capturedStart());
            if (isVariable(match.captured())) {
                m_formula.variables.push_back(match.captured().toStdString());
            }
        }
        sortNames(m_formula.variables);
    }

    Formula parse() &&
    {
        parseLevel(0, 0);
        if (m_next < m_tokens.size()) {
            fail(Tr::tr("An operator is missing: & for and, | for or, or ^ for xor."));
        }
        return std::move(m_formula);
    }

private:
    static bool isVariable(const QString &token)
    {
        return token.front().isLetter() && !u"not and xor or"_s.split(u' ').contains(token, Qt::CaseInsensitive);
    }

    bool take(const QString &spellings)
    {
        const bool isThere =
            m_next < m_tokens.size() && spellings.split(u' ').contains(m_tokens[m_next].first, Qt::CaseInsensitive);
        m_next += isThere ? 1 : 0;
        return isThere;
    }

    [[noreturn]] void fail(const QString &message) const
    {
        throw Error(message).at(
            Tr::tr("column %1").arg(1 + (m_next < m_tokens.size() ? m_tokens[m_next].second : m_end)));
    }

    void parseLevel(std::size_t level, std::size_t depth)
    {
        static const std::array operators{std::pair(u"| || ∨ + or"_s, Formula::Kind::Or),
                                          std::pair(u"^ ⊕ xor"_s, Formula::Kind::Xor),
                                          std::pair(u"& && ∧ * · and"_s, Formula::Kind::And)};
        if (level == operators.size()) {
            parseOperand(depth);
            return;
        }
        parseLevel(level + 1, depth);
        while (take(operators.at(level).first)) {
            parseLevel(level + 1, depth);
            m_formula.parts.push_back({operators.at(level).second});
        }
    }

    void parseOperand(std::size_t depth)
    {
        Budget::require(Resource::Nesting, depth, nestingLimit);
        std::vector<Formula::Part> &parts = m_formula.parts;
        if (take(u"! ~ ¬ not"_s)) {
            parseOperand(depth + 1);
            parts.push_back({Formula::Kind::Not});
        } else if (take(u"("_s)) {
            parseLevel(0, depth + 1);
            if (!take(u")"_s)) {
                fail(Tr::tr("A closing bracket is missing."));
            }
        } else if (take(u"0"_s)) {
            parts.push_back({Formula::Kind::False});
        } else if (take(u"1"_s)) {
            parts.insert(parts.end(), {{Formula::Kind::False}, {Formula::Kind::Not}});
        } else if (m_next < m_tokens.size() && isVariable(m_tokens[m_next].first)) {
            const auto found = std::ranges::find(m_formula.variables, m_tokens[m_next++].first.toStdString());
            parts.push_back({Formula::Kind::Variable, static_cast<std::size_t>(found - m_formula.variables.begin())});
        } else {
            fail(Tr::tr("A variable is missing, such as x1."));
        }
    }

    /// Each with its place in the text.
    std::vector<std::pair<QString, qsizetype>> m_tokens;
    qsizetype m_end;
    std::size_t m_next = 0;
    Formula m_formula;
};

} // namespace

Formula parseFormula(const QString &text)
{
    return FormulaParser(text).parse();
}

} // namespace nerode
