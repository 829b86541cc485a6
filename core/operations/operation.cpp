#include "core/operations/operation.h"

#include "core/kinds/kind_names.h"
#include "core/operations/context.h"
#include "core/text/error.h"
#include "core/text/tr.h"

#include <algorithm>

namespace nerode {
namespace {

void checkChoice(const Option &option, const QString &value)
{
    QStringList ids;
    std::ranges::transform(option.choices, std::back_inserter(ids), &Choice::id);
    if (!ids.contains(value)) {
        throw Error(Tr::tr("“%1” is no choice for %2. The choices are %3.").arg(value, option.id, listText(ids)));
    }
}

void checkNumber(const Option &option, const QString &value)
{
    bool isNumber = false;
    const int number = value.toInt(&isNumber);
    if (!isNumber || number < option.least || number > option.most) {
        throw Error(Tr::tr("%1 takes a whole number from %2 to %3, not “%4”.")
                        .arg(option.id, QString::number(option.least), QString::number(option.most), value));
    }
}

/// Also fills in those that have a default.
void checkOptions(const Operation &operation, OptionValues &values)
{
    for (const Option &option : operation.options) {
        if (option.isRequired && !values.contains(option.id)) {
            throw Error(Tr::tr("%1 needs --%2, as in “%3”.").arg(operation.id, option.id, option.example));
        }
        if (option.kind == Option::Kind::Choice && (values.contains(option.id) || !option.mayStayOpen)) {
            checkChoice(option, values[option.id] = values.value(option.id, option.choices.front().id));
        } else if (option.kind == Option::Kind::Number) {
            checkNumber(option, values[option.id] = values.value(option.id, option.example));
        }
    }
}

void checkKinds(const Operation &operation, const Request &request)
{
    const Manner watched = request.wantsWalkthrough ? Manner::StepByStep : Manner::Apply;
    for (const Operand &operand : request.operands) {
        const MachineKind first = request.operands.front().diagram->kind();
        const QString reason = &operand == &request.operands.front()
            ? reasonAgainst(operation, request.options, request.wantsPractice ? Manner::Practice : watched, first)
            : reasonAgainst(kindsBeside(operation, first), operand.diagram->kind());
        if (!reason.isEmpty()) {
            throw Error(reason).at(operand.name);
        }
    }
}

Outcome performChecked(const Operation &operation, const Request &request, Budget &budget)
{
    Context context(request, budget);
    Result result = operation.run(context);
    return std::move(context).finish(std::move(result));
}

/// Under a low limit, so that an automaton that is too large is refused at once.
Outcome setUpPractice(const Operation &operation, const Request &request, Budget &budget)
{
    Limits limits = budget.limits();
    limits.states = std::min(limits.states, 16 * Practice::mostStates);
    Budget small(limits, {}, [&budget](const Progress &) { budget.poll(); });
    try {
        for (const Operand &operand : request.operands) {
            small.requireStates(operand.diagram->stateCount());
        }
        return performChecked(operation, request, small);
    } catch (const LimitExceeded &exceeded) {
        if (exceeded.resource() != Resource::States || exceeded.amount() <= Practice::mostStates) {
            throw;
        }
        throw Error(Tr::tr("Practice is for automata of at most %1 states, and this would take a larger one.")
                        .arg(Practice::mostStates));
    }
}

} // namespace

QString reasonAgainst(const Operation &operation, const OptionValues &options, Manner manner, MachineKind kind)
{
    const bool isForAutomata =
        manner == Manner::Practice || (manner == Manner::StepByStep && !operation.tellsOfAllItsKinds);
    QString reason = reasonAgainst(isForAutomata ? onlyAutomata : operation.kinds, kind);
    for (const Option &option : operation.options) {
        const auto chosen = std::ranges::find(option.choices, options.value(option.id), &Choice::id);
        if (reason.isEmpty() && chosen != option.choices.end()) {
            reason = reasonAgainst(chosen->kinds, kind);
        }
    }
    return reason;
}

KindSet kindsBeside(const Operation &operation, MachineKind first)
{
    return operation.otherKinds.value_or(
        first == MachineKind::Automaton ? onlyAutomata : KindSet{MachineKind::Mealy, MachineKind::Moore});
}

bool canPractise(const Operation &operation, const OptionValues &options)
{
    const auto rulesOut = [&](const Option &option) {
        const auto chosen = std::ranges::find(option.choices, options.value(option.id), &Choice::id);
        return chosen != option.choices.end() && !chosen->hasPractice;
    };
    return (operation.hasPractice || operation.asksUser) && std::ranges::none_of(operation.options, rulesOut);
}

Outcome perform(const Operation &operation, Request request, Budget &budget)
{
    const std::ptrdiff_t surplus = std::ssize(request.operands) - operation.operandCount;
    if (surplus < 0 || (surplus > 0 && !operation.takesMoreOperands)) {
        throw Error(Tr::tr("%1 takes %n input(s).", nullptr, operation.operandCount).arg(operation.id));
    }
    if (request.wantsWalkthrough && !operation.hasWalkthrough) {
        throw Error(Tr::tr("%1 has no steps to show.").arg(operation.id));
    }
    if (request.wantsPractice && !canPractise(operation, request.options)) {
        throw Error(Tr::tr("%1 has no steps to practise.").arg(operation.id));
    }
    checkOptions(operation, request.options);
    checkKinds(operation, request);
    return request.wantsPractice ? setUpPractice(operation, request, budget)
                                 : performChecked(operation, request, budget);
}

} // namespace nerode
