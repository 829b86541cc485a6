#include "core/text/error.h"
#include "core/text/syntax/expression_syntax.h"
#include "core/text/syntax/label_syntax.h"
#include "core/text/tr.h"

#include <QRegularExpression>

#include <algorithm>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

struct ExpressionToken
{
    enum class Kind : std::uint8_t { Operand, Open, Close, Bar, Plus, Star, Question, Count, End };

    Kind kind;
    qsizetype column;
    Term operand{};
    std::size_t least = 0;
    /// None for no limit.
    std::optional<std::size_t> most{};

    bool startsOperand() const { return kind == Kind::Operand || kind == Kind::Open; }
};

Error atColumn(const QString &message, qsizetype column)
{
    return Error(message).at(Tr::tr("column %1").arg(column));
}

class ExpressionScanner
{
public:
    ExpressionScanner(const QString &text, ExpressionPool &pool, bool isJflap)
        : m_rest(text)
        , m_pool(&pool)
        , m_isJflap(isJflap)
    {}

    std::vector<ExpressionToken> scan(Budget &budget)
    {
        std::vector<ExpressionToken> tokens;
        while (!m_rest.isEmpty()) {
            budget.spend(16);
            const QStringView before = m_rest;
            try {
                if (!m_isJflap && (m_rest.front().isSpace() || QStringView(u"·⋅∘\uFEFF").contains(m_rest.front()))) {
                    takeCharacter();
                } else {
                    tokens.push_back(takeToken());
                }
            } catch (const Error &error) {
                throw atColumn(error.message(), m_column);
            }
            m_column +=
                std::ranges::count_if(before.chopped(m_rest.size()), [](QChar unit) { return !unit.isLowSurrogate(); });
        }
        tokens.push_back({ExpressionToken::Kind::End, m_column});
        return tokens;
    }

    /// Whether it has met |, ?, [ or {.
    bool hasProgrammersSigns() const { return m_hasProgrammersSigns; }

private:
    using Kind = ExpressionToken::Kind;

    char32_t takeCharacter()
    {
        const bool isPair = m_rest.size() > 1 && m_rest.front().isHighSurrogate();
        const char32_t character = isPair ? QChar::surrogateToUcs4(m_rest[0], m_rest[1]) : m_rest.front().unicode();
        m_rest = m_rest.sliced(isPair ? 2 : 1);
        return character;
    }

    ExpressionToken operand(Term term) const { return {Kind::Operand, m_column, term}; }
    Term symbolOf(char32_t character) { return m_pool->symbol(QString::fromUcs4(&character, 1).toStdString()); }

    ExpressionToken takeToken()
    {
        static const std::map<char32_t, Kind> operators{{U'(', Kind::Open},     {U')', Kind::Close}, {U'*', Kind::Star},
                                                        {U'+', Kind::Plus},     {U'|', Kind::Bar},   {U'∪', Kind::Bar},
                                                        {U'?', Kind::Question}, {U'∗', Kind::Star}};
        if (!m_isJflap && m_rest.startsWith(u'"')) {
            const QString text = takeQuoted(m_rest).remove(QChar::ByteOrderMark);
            return operand(text.isEmpty() ? ExpressionPool::emptyWord : m_pool->symbol(text.toStdString()));
        }
        if (!m_isJflap && m_rest.startsWith(u"\\e")) {
            m_rest = m_rest.sliced(2);
            return operand(ExpressionPool::emptyWord);
        }
        const char32_t character = takeCharacter();
        const auto isOneOf = [character](std::u32string_view characters) {
            return characters.find(character) != std::u32string_view::npos;
        };
        if (isOneOf(m_isJflap ? U"!λε" : U"εϵλ") || character == U'∅') {
            return operand(character == U'∅' ? ExpressionPool::emptySet : ExpressionPool::emptyWord);
        }
        if (m_isJflap && !isOneOf(U"()*+")) {
            return operand(symbolOf(character));
        }
        m_hasProgrammersSigns = m_hasProgrammersSigns || isOneOf(U"|?[{");
        if (operators.contains(character)) {
            return {operators.at(character), m_column};
        }
        if (isOneOf(U"]}")) {
            throw Error(Tr::tr("This bracket closes nothing."));
        }
        if (character == U'{') {
            return takeCount();
        }
        return operand(character == U'[' ? takeClass() : symbolOf(character == U'\\' ? takeEscaped() : character));
    }

    char32_t takeEscaped()
    {
        if (m_rest.isEmpty()) {
            throw Error(Tr::tr("Nothing follows the backslash."));
        }
        const char32_t character = takeCharacter();
        if (character == U'n' || character == U't') {
            return character == U'n' ? U'\n' : U'\t';
        }
        // Elsewhere these stand for classes and the like, so taking them for letters would mislead.
        if (character < 0x80 && QChar::isLetterOrNumber(character)) {
            throw Error(Tr::tr("\\%1 is not known. Write a class such as [0-9], or () for the empty word.")
                            .arg(QChar(character)));
        }
        return character;
    }

    char32_t takeClassMember()
    {
        if (m_rest.isEmpty()) {
            throw Error(Tr::tr("This bracket is never closed."));
        }
        const char32_t character = takeCharacter();
        return character == U'\\' ? takeEscaped() : character;
    }

    Term takeClass()
    {
        constexpr char32_t longestClassRange = 10'000;
        if (m_rest.startsWith(u'^')) {
            throw Error(Tr::tr("[^…] would need an alphabet. List the symbols that are meant."));
        }
        std::vector<Term> members;
        for (m_rest = m_rest.sliced(leadingSpaces()); !m_rest.startsWith(u']');
             m_rest = m_rest.sliced(leadingSpaces())) {
            const char32_t first = takeClassMember();
            const bool isRange = m_rest.startsWith(u'-') && !m_rest.startsWith(u"-]");
            m_rest = m_rest.sliced(isRange ? 1 : 0);
            const char32_t last = isRange ? takeClassMember() : first;
            if (last < first || last - first >= longestClassRange) {
                throw Error(Tr::tr("A range must run forwards, over at most 10,000 symbols."));
            }
            for (const TextWord &word : symbolRange(first, last)) {
                members.push_back(m_pool->symbol(word.front()));
            }
        }
        takeCharacter();
        return members.empty() ? ExpressionPool::emptySet : m_pool->make(TermKind::Class, members);
    }

    qsizetype leadingSpaces() const
    {
        return std::ranges::find_if_not(m_rest, [](QChar next) { return next.isSpace(); }) - m_rest.begin();
    }

    ExpressionToken takeCount()
    {
        static const QRegularExpression count(uR"(\A\s*(?=[\d,])(\d{0,12})\s*(,\s*(\d{0,12})\s*)?\})"_s);
        const QRegularExpressionMatch match = count.match(m_rest.left(60).toString());
        if (!match.hasMatch()) {
            throw Error(Tr::tr("A count is written {3}, {2,5} or {2,}."));
        }
        m_rest = m_rest.sliced(match.capturedEnd());
        ExpressionToken token{Kind::Count, m_column, {}, match.captured(1).toULongLong()};
        if (const QString most = match.captured(match.hasCaptured(2) ? 3 : 1); !most.isEmpty()) {
            token.most = most.toULongLong();
        }
        if (token.most.value_or(token.least) < token.least) {
            throw Error(Tr::tr("The count runs backwards."));
        }
        return token;
    }

    QStringView m_rest;
    ExpressionPool *m_pool;
    bool m_isJflap;
    qsizetype m_column = 1;
    bool m_hasProgrammersSigns = false;
};

class ExpressionParser
{
public:
    ExpressionParser(std::vector<ExpressionToken> tokens, bool isPlusUnion, ExpressionPool &pool, Budget &budget)
        : m_tokens(std::move(tokens))
        , m_isPlusUnion(isPlusUnion)
        , m_pool(&pool)
        , m_budget(&budget)
    {}

    Term parse()
    {
        const Term term = parseUnion(0);
        if (next().kind != Kind::End) {
            throw atColumn(Tr::tr("This bracket closes nothing."), next().column);
        }
        return term;
    }

private:
    using Kind = ExpressionToken::Kind;

    const ExpressionToken &next() const { return m_tokens[m_place]; }
    const ExpressionToken &take() { return m_tokens[m_place++]; }
    bool isAtUnionSign() const { return next().kind == Kind::Bar || (next().kind == Kind::Plus && m_isPlusUnion); }

    Term joined(TermKind kind, const std::vector<Term> &parts)
    {
        if (parts.size() < 2) {
            return parts.empty() ? ExpressionPool::emptyWord : parts.front();
        }
        const Term term = m_pool->make(kind, parts);
        Budget::require(Resource::Length, m_pool->length(term), m_budget->limits().states);
        m_budget->requireMemory(m_pool->bytes());
        return term;
    }

    Term parseUnion(std::size_t depth)
    {
        Budget::require(Resource::Nesting, depth, nestingLimit);
        std::vector choices{parseConcatenation(depth)};
        while (isAtUnionSign()) {
            take();
            choices.push_back(parseConcatenation(depth));
        }
        return joined(TermKind::Union, choices);
    }

    Term parseConcatenation(std::size_t depth)
    {
        if (!next().startsOperand()) {
            throw atColumn(Tr::tr("A symbol or a bracket is missing here. The empty word is written ε."),
                           next().column);
        }
        std::vector<Term> parts;
        while (next().startsOperand()) {
            m_budget->spend(16);
            parts.push_back(withPostfixes(parseOperand(depth)));
        }
        return joined(TermKind::Concatenation, parts);
    }

    Term parseOperand(std::size_t depth)
    {
        const ExpressionToken &token = take();
        if (token.kind == Kind::Operand) {
            return token.operand;
        }
        const bool isEmpty = next().kind == Kind::Close || next().kind == Kind::End;
        const Term inner = isEmpty ? ExpressionPool::emptyWord : parseUnion(depth + 1);
        if (take().kind != Kind::Close) {
            throw atColumn(Tr::tr("This bracket is never closed."), token.column);
        }
        return inner;
    }

    Term withPostfixes(Term term)
    {
        static const std::map<Kind, TermKind> postfixes{
            {Kind::Star, TermKind::Star}, {Kind::Plus, TermKind::Plus}, {Kind::Question, TermKind::Optional}};
        while (next().kind == Kind::Count || (postfixes.contains(next().kind) && !isAtUnionSign())) {
            const ExpressionToken &token = take();
            term = token.kind == Kind::Count ? counted(term, token) : m_pool->make(postfixes.at(token.kind), term);
        }
        return term;
    }

    Term counted(Term term, const ExpressionToken &count)
    {
        Budget::require(Resource::Length, count.most.value_or(count.least), m_budget->limits().states);
        m_budget->spend(count.most.value_or(count.least));
        std::vector<Term> parts(count.least, term);
        if (count.most != count.least) {
            parts.resize(count.most.value_or(count.least + 1),
                         m_pool->make(count.most ? TermKind::Optional : TermKind::Star, term));
        }
        return joined(TermKind::Concatenation, parts);
    }

    std::vector<ExpressionToken> m_tokens;
    std::size_t m_place = 0;
    bool m_isPlusUnion;
    ExpressionPool *m_pool;
    Budget *m_budget;
};

} // namespace

ParsedExpression parseExpression(const QString &text, ExpressionSyntax syntax, Budget &budget)
{
    ParsedExpression parsed;
    ExpressionScanner scanner(text, parsed.expression.pool, syntax == ExpressionSyntax::Jflap);
    std::vector<ExpressionToken> tokens = scanner.scan(budget);
    bool isPlusUnion = syntax != ExpressionSyntax::Posix;
    if (syntax == ExpressionSyntax::Guessed
        && std::ranges::count(tokens, ExpressionToken::Kind::Plus, &ExpressionToken::kind) > 0) {
        const auto lacksOperand = [](const ExpressionToken &token, const ExpressionToken &following) {
            return token.kind == ExpressionToken::Kind::Plus && !following.startsOperand();
        };
        isPlusUnion =
            !scanner.hasProgrammersSigns() && std::ranges::adjacent_find(tokens, lacksOperand) == tokens.end();
        parsed.notice = isPlusUnion ? Tr::tr("+ was read as union, as in textbooks.")
                                    : Tr::tr("+ was read as repetition, “one or more”, as in programs.");
    }
    parsed.expression.root = ExpressionParser(std::move(tokens), isPlusUnion, parsed.expression.pool, budget).parse();
    return parsed;
}

ParsedExpression parseExpression(const ExpressionSource &source, Budget &budget)
{
    return source.parsed ? ParsedExpression{*source.parsed, {}}
                         : parseExpression(QString::fromStdString(source.text), source.syntax, budget);
}

} // namespace nerode
