#pragma once

#include "core/formats/format.h"

namespace nerode::test {

QByteArray bytesIn(const Format &format, const Diagram &diagram);

/// Writes the diagram and reads it back, with the format detected. Says what went wrong, if anything did.
QString roundTripFault(const Format &format, const Diagram &diagram);

} // namespace nerode::test
