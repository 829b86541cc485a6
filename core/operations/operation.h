// An entry of the catalogue. Menus, forms, commands and --help are made from these, so whatever the window can compute,
// the command line can, and the reverse.
#pragma once

#include "core/model/automata/named_automaton.h"
#include "core/model/grammar/grammar.h"
#include "core/operations/grid.h"
#include "core/steps/walkthrough.h"
#include "core/text/notation.h"

#include <QJsonObject>
#include <QJsonValue>
#include <QMap>

#include <variant>

namespace nerode {

class Context;
class Practice;

/// The menu in which an operation stands.
enum class Category : std::uint8_t {
    Create,
    Transform,
    SmallNfa,
    Closure,
    Combine,
    Check,
    Describe,
    Algebra,
    Learn,
    Machine,
    Grammar
};

struct Choice
{
    QString id;
    QString title;
    /// For an operation that has practice.
    bool hasPractice = true;
    /// Among those that the operation is for.
    KindSet kinds = allKinds;
};

struct Option
{
    enum class Kind : std::uint8_t {
        Flag,
        /// The first choice holds if none is given.
        Choice,
        Number,
        Text,
        /// A name. The window suggests the selected state's.
        State,
        /// Several lines. On the command line it is the name of a file.
        Lines,
    };

    QString id;
    QString title;
    Kind kind = Kind::Flag;
    std::vector<Choice> choices{};
    /// For a number, the one that holds if none is given. For a text, one to show how it is written.
    QString example{};
    bool isRequired = false;
    /// On the command line it stands after the inputs, with no name.
    bool isPositional = false;
    /// Whether the window asks for it only before a walkthrough.
    bool isForSteps = false;
    /// The window has another way to do the same.
    bool isForCommandLine = false;
    /// For a choice: whether none holds if none is given, and the operation does as it thinks best.
    bool mayStayOpen = false;
    int least = 0;
    int most = std::numeric_limits<int>::max();

    bool isFlag() const { return kind == Kind::Flag; }
};

/// By option id: the text, the id of the choice, or anything for a flag that is on.
using OptionValues = QMap<QString, QString>;

/// The window shows this in place of an answer's text.
struct AnswerTable
{
    QStringList titles;
    QList<QStringList> rows;
    /// For each row, a word to run, if the rows have any.
    std::vector<TextWord> words{};
    QString sentence{};
};

/// A member of an answer's JSON that may be too long to hold.
struct LongArray
{
    QString key;
    std::size_t size;
    std::function<QJsonValue(std::size_t)> at;
};

struct Answer
{
    bool isYes;
    /// One or more lines.
    QString text;
    /// The same in every language.
    QJsonObject json;
    /// A word that shows why.
    std::optional<TextWord> witness{};
    std::optional<AnswerTable> table{};
    /// If the text is an expression or a grammar: the id of the operation that makes an automaton of it.
    QString readBy{};
    /// They come after the text.
    std::vector<AnswerGrid> grids{};
    std::vector<LongArray> longArrays{};
    /// To be drawn without labels, such as a syntax tree.
    std::shared_ptr<const Diagram> picture{};
};

using Result = std::variant<NamedAutomaton, Answer>;

struct Operation
{
    enum class Yields : std::uint8_t { Automaton, Answer };

    /// Also the name of its command.
    QString id;
    QString title;
    QString summary;
    Category category;
    Result (*run)(Context &context);
    Yields yields = Yields::Automaton;
    KindSet kinds = onlyAutomata;
    /// Of the operands after the first. Without it they must be of a kind that goes with the first.
    std::optional<KindSet> otherKinds{};
    int operandCount = 1;
    bool takesMoreOperands = false;
    bool takesWords = false;
    bool hasWalkthrough = false;
    /// Whether a student can take the steps of its walkthrough.
    bool hasPractice = false;
    /// Its result means little without the input beside it, so the window always opens its walkthrough.
    bool isShownAsSteps = false;
    /// It is nothing but a practice, in which the user makes the result.
    bool asksUser = false;
    bool hasGrids = false;
    bool hasPicture = false;
    /// If not, its walkthrough is only for finite automata.
    bool tellsOfAllItsKinds = true;
    std::vector<Option> options{};
};

struct Operand
{
    std::shared_ptr<const Diagram> diagram;
    /// For sentences.
    QString name;
};

struct Request
{
    std::vector<Operand> operands;
    OptionValues options{};
    /// As typed.
    QStringList words{};
    Notation notation{};
    bool wantsWalkthrough = false;
    /// In place of the walkthrough.
    bool wantsPractice = false;
};

struct Outcome
{
    Result result;
    /// What was done to the input first, and the like.
    QStringList notes;
    std::optional<Walkthrough> walkthrough;
    std::shared_ptr<Practice> practice{};
    /// A search was stopped, and the result is only its best so far.
    bool isUnfinished = false;
};

enum class Manner : std::uint8_t { Apply, StepByStep, Practice };

/// Why the operation cannot be done on a first operand of that kind. Empty if it can.
QString reasonAgainst(const Operation &operation, const OptionValues &options, Manner manner, MachineKind kind);
/// Those that the other operands may have.
KindSet kindsBeside(const Operation &operation, MachineKind first);

bool canPractise(const Operation &operation, const OptionValues &options);

/// Throws Error if the request does not fit the operation, and whatever the budget throws.
Outcome perform(const Operation &operation, Request request, Budget &budget);

} // namespace nerode
