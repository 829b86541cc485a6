#pragma once

#include "core/steps/practice/drill.h"

namespace nerode {

std::unique_ptr<Drill> teacherDrill(Script &script, const Alphabet &alphabet);

} // namespace nerode
