// The commands and their options, for the manual, man and the shells.
#pragma once

#include <QString>

namespace nerode {

/// `what` is markdown, man, bash or zsh. Throws Error.
QString describeCommands(const QString &what);

} // namespace nerode
