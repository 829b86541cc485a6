// Mermaid, which many Markdown viewers draw. It is a flowchart, because Mermaid's state diagrams have no double circle.
#pragma once

#include "core/formats/format.h"

namespace nerode {

QStringList writeMermaid(const Diagram &diagram, QIODevice &device);

} // namespace nerode
