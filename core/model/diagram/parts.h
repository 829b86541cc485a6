#pragma once

#include "core/model/diagram/diagram.h"

#include <set>

namespace nerode {

/// The states with every edge among them, and the notes. They keep their ids.
Diagram partOf(const Diagram &diagram, const std::set<StateId> &states, const std::set<NoteId> &notes = {});

} // namespace nerode
