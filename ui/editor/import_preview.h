#pragma once

#include "core/formats/format.h"
#include "ui/widgets/preferences.h"

class QDialog;

namespace nerode {

/// Opens a dialog that shows how pasted text was read. It is accepted to insert that, and deletes itself.
QDialog &previewImport(const ReadResult &content, const Preferences &preferences, QWidget &parent);

} // namespace nerode
