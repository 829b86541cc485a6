// The steps of a walkthrough as a Beamer presentation, a frame for each. It needs only the packages that Beamer does.
#pragma once

#include "ui/render/handout/handout.h"

namespace nerode {

QString beamerDocument(const Handout &handout, Budget &budget);

} // namespace nerode
