#pragma once

class QWidget;

namespace nerode {

class Preferences;

/// Lets the user change what a computation may spend.
void editLimits(Preferences &preferences, QWidget *parent);

} // namespace nerode
