#pragma once

#include "core/explain/script.h"
#include "core/model/compiled_diagram.h"

namespace nerode {

struct RunViews
{
    /// It has no diagram: it marks the states and edges of the one that was run, for the editor's canvas.
    ViewId graph;
    ViewId tape;
    bool isAccepted;
};

/// A state's name. In the middle of a word label, a run is on its way from one state to another.
std::string nameInRun(const Diagram &diagram, const CompiledDiagram &compiled, State state);

/// Runs a word: one step for the start, and one for each symbol until no state is left.
RunViews narrateRun(Script &script, const CompiledDiagram &compiled, const Diagram &diagram, const TextWord &word);

} // namespace nerode
