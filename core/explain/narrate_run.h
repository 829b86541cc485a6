#pragma once

#include "core/explain/script.h"
#include "core/model/compiled_diagram.h"

namespace nerode {

struct RunViews
{
    /// Marks the diagram's own states and edges, so the run can be shown on the editor's canvas.
    ViewId graph;
    ViewId tape;
    bool isAccepted;
};

/// Runs a word: one step for the start, and one for each symbol until no state is left.
RunViews narrateRun(Script &script, const std::shared_ptr<const Diagram> &diagram, const CompiledDiagram &compiled,
                    const TextWord &word);

} // namespace nerode
