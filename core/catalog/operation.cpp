#include "core/catalog/operation.h"

#include "core/catalog/context.h"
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

void checkRequest(const Operation &operation, const Request &request)
{
    if (std::ssize(request.operands) != operation.operandCount) {
        throw Error(Tr::tr("%1 takes %n input(s).", nullptr, operation.operandCount).arg(operation.id));
    }
    if (request.wantsWalkthrough && !operation.hasWalkthrough) {
        throw Error(Tr::tr("%1 has no steps to show.").arg(operation.id));
    }
    for (const Option &option : operation.options) {
        if (!option.isFlag() && request.options.contains(option.id)) {
            checkChoice(option, request.options[option.id]);
        }
    }
}

} // namespace

Outcome perform(const Operation &operation, const Request &request, Budget &budget)
{
    checkRequest(operation, request);
    Context context(request, budget);
    Result result = operation.run(context);
    return std::move(context).finish(std::move(result));
}

} // namespace nerode
