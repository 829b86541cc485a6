// Before a diagram is written in a format that cannot hold all of it, it is rebuilt to accept the same words.
#pragma once

#include "core/formats/format.h"

namespace nerode {

struct Fitted
{
    /// None if the diagram fits as it is.
    std::optional<Diagram> diagram;
    /// What is changed, and what is left out.
    QStringList notices;
};

Fitted fitTo(const Format &format, const Diagram &diagram, Budget &budget);

/// Throws Error unless the format holds that kind.
void requireHeld(const Format &format, SubjectKind kind);

/// Fits the subject, writes it, and returns the notices of both. Throws Error if the format cannot hold it.
QStringList writeAs(const Format &format, const Subject &subject, QIODevice &device, Budget &budget);

} // namespace nerode
