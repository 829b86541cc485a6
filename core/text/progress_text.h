#pragma once

#include "core/base/budget.h"

#include <QString>

namespace nerode {

/// Such as "step 3 of 50". Empty while there is nothing worth saying.
QString progressText(const Progress &progress);

} // namespace nerode
