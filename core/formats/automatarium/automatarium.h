// The projects of Automatarium, an editor on the web. In its labels `ab` means a or b.
#pragma once

#include "core/formats/format.h"

namespace nerode {

bool looksLikeAutomatarium(QStringView text);
ReadResult readAutomatarium(const QString &text, Budget &budget);

} // namespace nerode
