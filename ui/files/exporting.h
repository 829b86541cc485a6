// An editor's ways out: a file, the clipboard and the printer. Each tells in the banner how it went.
#pragma once

#include "ui/render/export/export.h"

namespace nerode {

class EditorPage;
class Page;
class Preferences;

/// The dialog, and then the file or the clipboard. `suggestion` is a path with no extension.
void askToExport(EditorPage &editor, Preferences &preferences, const QString &suggestion);
void exportToFile(EditorPage &editor, const Export &chosen, const QString &path);
/// All of the editor's diagram, as its canvas shows it.
Export exportOf(const EditorPage &editor, ExportType type);

/// The dialog, and then the files. The page must have steps.
void askToExportSteps(Page &page, const Preferences &preferences, const QString &suggestion);

void copyPicture(EditorPage &editor);
void printDiagram(EditorPage &editor);

} // namespace nerode
