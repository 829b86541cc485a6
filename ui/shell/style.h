#pragma once

namespace nerode {

class Preferences;

/// Gives the whole application the palette, fonts and style sheet that the preferences ask for.
void applyStyle(const Preferences &preferences);

} // namespace nerode
