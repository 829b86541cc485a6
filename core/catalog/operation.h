// An entry of the catalogue. Menus, commands and --help are made from these, so whatever the window can compute, the
// command line can, and the reverse.
#pragma once

#include "core/explain/walkthrough.h"
#include "core/model/named_automaton.h"
#include "core/text/notation.h"

#include <QJsonObject>
#include <QMap>

namespace nerode {

class Context;

/// The menu in which an operation stands.
enum class Category : std::uint8_t { Transform, Combine, Check };

struct Choice
{
    QString id;
    QString title;
};

struct Option
{
    QString id;
    QString title;
    /// None for an option that is just on or off.
    std::vector<Choice> choices{};

    bool isFlag() const { return choices.empty(); }
};

/// By option id: the id of the choice, or anything for a flag that is on.
using OptionValues = QMap<QString, QString>;

struct Answer
{
    bool isYes;
    /// One or more lines.
    QString text;
    /// The same in every language.
    QJsonObject json;
    /// A word that shows why.
    std::optional<TextWord> witness{};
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
    int operandCount = 1;
    bool takesWords = false;
    bool hasWalkthrough = false;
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
};

struct Outcome
{
    Result result;
    /// What was done to the input first, and the like.
    QStringList notes;
    std::optional<Walkthrough> walkthrough;
};

/// Throws Error if the request does not fit the operation, and whatever the budget throws.
Outcome perform(const Operation &operation, const Request &request, Budget &budget);

} // namespace nerode
