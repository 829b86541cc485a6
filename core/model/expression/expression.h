// Regular expressions. Equal subexpressions are stored once, so comparing two is comparing ids, and an expression
// that is far too long to write out can still be held and measured.
#pragma once

#include "core/base/sequence_table.h"
#include "core/model/automata/alphabet.h"

#include <map>
#include <optional>

namespace nerode {

/// An expression of an ExpressionPool.
enum class Term : std::uint32_t {};

enum class TermKind : std::uint8_t {
    EmptySet,
    EmptyWord,
    Symbol,
    /// A union of symbols that was written in brackets.
    Class,
    Union,
    Concatenation,
    Star,
    Plus,
    Optional,
};

class ExpressionPool
{
public:
    static constexpr Term emptySet{0};
    static constexpr Term emptyWord{1};

    ExpressionPool();

    Term symbol(const std::string &text);
    /// Just as it is given. Throws LimitExceeded beyond the limit on nesting, so that terms may be walked recursively.
    Term make(TermKind kind, std::span<const Term> children);
    Term make(TermKind kind, Term child) { return make(kind, {&child, 1}); }

    /// A term of another pool.
    Term copyOf(const ExpressionPool &other, Term term);

    TermKind kind(Term term) const { return m_facts[term].kind; }
    /// A copy, since making terms moves the pool's own.
    std::vector<Term> children(Term term) const;
    const std::string &text(Term symbol) const { return m_texts[indexOf(m_terms[symbol][1])]; }
    bool acceptsEmptyWord(Term term) const { return m_facts[term].acceptsEmptyWord; }
    /// How many symbols and operators it has when it is written out.
    std::size_t length(Term term) const { return m_facts[term].length; }
    /// Whether it has to stand in brackets as a child of that kind.
    bool needsBrackets(Term child, TermKind parent) const;

    /// Every symbol that has been made.
    Alphabet alphabet() const { return Alphabet(m_texts); }
    std::size_t bytes() const { return m_terms.bytes() + (m_terms.size() * sizeof(Facts)); }

private:
    struct Facts
    {
        TermKind kind;
        bool acceptsEmptyWord;
        std::uint16_t nesting;
        std::size_t length;
    };

    Term intern(const Facts &facts, std::span<const Term> parts);

    /// The kind, and then the children or the number of the text.
    SequenceTable<Term, Term> m_terms;
    IdVector<Term, Facts> m_facts;
    std::vector<std::string> m_texts;
    std::map<std::string, Term> m_symbols;
};

struct Expression
{
    ExpressionPool pool;
    Term root = ExpressionPool::emptySet;
};

/// How the text of an expression is read.
enum class ExpressionSyntax : std::uint8_t {
    /// Whichever of the next two the text suggests.
    Guessed,
    /// + is union.
    Textbook,
    /// + is repetition.
    Posix,
    /// + is union, ! is ε, and all but * and round brackets is a symbol.
    Jflap,
};

/// An expression as people write and edit it. Like a diagram it may be unfinished, so that the text cannot be parsed.
struct ExpressionSource
{
    std::string text;
    ExpressionSyntax syntax = ExpressionSyntax::Guessed;
    /// What the text means, if it has been parsed already or was printed from this.
    std::optional<Expression> parsed{};

    bool operator==(const ExpressionSource &other) const { return text == other.text && syntax == other.syntax; }
};

} // namespace nerode
