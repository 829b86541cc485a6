// Cut, copy and paste. The clipboard holds a piece of a diagram as a Nerode file, so it works across tabs and windows.
#pragma once

#include "ui/editor/editor_page.h"

namespace nerode {

void copySelection(const EditorPage &editor);
/// Takes any text in a format that can be read.
void paste(EditorPage &editor);
void duplicateSelection(EditorPage &editor);

} // namespace nerode
