// AT&T's text format, as OpenFst and foma have it.
#pragma once

#include "core/formats/format.h"

namespace nerode {

bool looksLikeAtt(QStringView text);
ReadResult readAtt(const QString &text, Budget &budget);
QStringList writeAtt(const Diagram &diagram, QIODevice &device);

} // namespace nerode
