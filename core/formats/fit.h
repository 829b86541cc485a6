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

/// Fits the diagram, writes it, and returns all that there is to say about that.
QStringList writeAs(const Format &format, const Diagram &diagram, QIODevice &device, Budget &budget);

} // namespace nerode
