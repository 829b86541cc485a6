#include "core/operations/option.h"

#include "core/text/error.h"
#include "core/text/notation.h"
#include "core/text/tr.h"

namespace nerode {

namespace {

void checkChoice(const Option &option, const QString &value)
{
    QStringList ids;
    std::ranges::transform(option.choices(), std::back_inserter(ids), &Choice::id);
    if (!ids.contains(value)) {
        throw Error(Tr::tr("“%1” is no choice for %2. The choices are %3.").arg(value, option.id, listText(ids)));
    }
}

void checkNumber(const QString &id, const NumberOption &option, const QString &value)
{
    bool isNumber = false;
    const int number = value.toInt(&isNumber);
    if (!isNumber || number < option.least || number > option.most) {
        throw Error(Tr::tr("%1 takes a whole number from %2 to %3, not “%4”.")
                        .arg(id, QString::number(option.least), QString::number(option.most), value));
    }
}

} // namespace

bool Option::isRequired() const
{
    const auto *text = as<TextOption>();
    return text != nullptr && text->need == TextOption::Need::Required;
}

std::span<const Choice> Option::choices() const
{
    const auto *choice = as<ChoiceOption>();
    return choice != nullptr ? std::span(choice->choices) : std::span<const Choice>();
}

void checkOptions(const QString &operationId, std::span<const Option> options, OptionValues &values)
{
    for (const Option &option : options) {
        if (option.isRequired() && !values.contains(option.id)) {
            throw Error(
                Tr::tr("%1 needs --%2, as in “%3”.").arg(operationId, option.id, option.as<TextOption>()->example));
        }
        const auto *choice = option.as<ChoiceOption>();
        if (choice != nullptr
            && (values.contains(option.id) || choice->fallback == ChoiceOption::Default::FirstChoice)) {
            values.insert(option.id, values.value(option.id, choice->choices.front().id));
            checkChoice(option, values[option.id]);
        } else if (const auto *number = option.as<NumberOption>()) {
            values.insert(option.id, values.value(option.id, QString::number(number->defaultValue)));
            checkNumber(option.id, *number, values[option.id]);
        }
    }
}

std::vector<const Choice *> chosenAmong(std::span<const Option> options, const OptionValues &values)
{
    std::vector<const Choice *> chosen;
    for (const Option &option : options) {
        for (const Choice &choice : option.choices()) {
            if (choice.id == values.value(option.id)) {
                chosen.push_back(&choice);
            }
        }
    }
    return chosen;
}

} // namespace nerode
