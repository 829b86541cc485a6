#pragma once

#include <QIcon>
#include <QPalette>

namespace nerode {

/// One of resources/icons, drawn in that colour of the application's palette at the time of painting. Null if there is
/// none of that name.
QIcon themedIcon(const QString &name, QPalette::ColorRole role = QPalette::WindowText);

} // namespace nerode
