// The options of an operation. Forms, menus and command-line flags are made from these.

#pragma once

#include "core/model/subject.h"

#include <QMap>
#include <QString>

#include <span>
#include <variant>

namespace nerode {

struct Choice
{
    QString id;
    QString title;
    /// Matters only for an operation that has practice.
    bool hasPractice = true;
    /// The choice is only for these, among the kinds that the operation serves.
    KindSet kinds = KindSet::allMachines();
};

struct FlagOption
{};

struct ChoiceOption
{
    enum class Default : std::uint8_t {
        FirstChoice,
        /// The operation is given no choice, and does what it thinks best.
        None,
    };

    std::vector<Choice> choices;
    Default fallback = Default::FirstChoice;
};

struct NumberOption
{
    int defaultValue;
    int least = 0;
    int most = std::numeric_limits<int>::max();
};

struct TextOption
{
    enum class Need : std::uint8_t { Optional, Required };
    enum class Content : std::uint8_t {
        Line,
        SeveralLines,
        /// The window suggests the name of the selected state.
        StateName,
    };

    /// Shows how it is written.
    QString example{};
    Need need = Need::Optional;
    Content content = Content::Line;
};

struct Option
{
    enum class Use : std::uint8_t {
        /// `--id` on the command line, and a field or a menu entry in the window.
        Named,
        /// On the command line it stands after the inputs, with no name.
        Positional,
        /// The window asks for it only before a walkthrough.
        BeforeSteps,
        /// The window has another way to do the same.
        CommandLineOnly,
    };

    QString id;
    QString title;
    std::variant<FlagOption, ChoiceOption, NumberOption, TextOption> type{};
    Use use = Use::Named;

    /// Null unless the option is of that type.
    template <class Type>
    const Type *as() const
    {
        return std::get_if<Type>(&type);
    }
    bool isFlag() const { return as<FlagOption>() != nullptr; }
    bool isPositional() const { return use == Use::Positional; }
    bool isRequired() const;
    /// Empty unless it is a ChoiceOption.
    std::span<const Choice> choices() const;
};

/// By option id: the text, the id of the choice, or anything for a flag that is on.
using OptionValues = QMap<QString, QString>;

/// Fills in the defaults. Throws Error if a value does not fit its option, or a required one is missing.
void checkOptions(const QString &operationId, std::span<const Option> options, OptionValues &values);

/// The choices that the values make among those options.
std::vector<const Choice *> chosenAmong(std::span<const Option> options, const OptionValues &values);

} // namespace nerode
