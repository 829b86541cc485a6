#include "ui/widgets/expression_check.h"

#include "core/text/failure.h"
#include "ui/widgets/controls.h"

namespace nerode {

bool checkExpression(const QString &text, ExpressionSyntax syntax, QLabel &remark)
{
    try {
        Budget budget({.states = 100'000});
        remark.setText(text.isEmpty() ? QString() : parseExpression(text, syntax, budget).notice);
        setRole(remark, "muted");
        return true;
    } catch (const std::exception &) {
        const Failure failure = explainFailure(std::current_exception(), Frontend::Window);
        remark.setText(failure.kind == Failure::Kind::BadInput ? failure.message : QString());
        setRole(remark, "bad");
        return failure.kind != Failure::Kind::BadInput;
    }
}

} // namespace nerode
