#pragma once

class QLabel;
class QString;

namespace nerode {

/// Says in `remark` what is wrong with an expression that is being typed, or how its + is read. Returns whether it can
/// be read. One that is merely too large meets its limit later.
bool checkExpression(const QString &text, QLabel &remark);

} // namespace nerode
