#pragma once

class QMainWindow;

namespace nerode {

/// Lists the mouse's gestures, and the keys of every command in the window's menus. It may stay open while one works.
void showShortcutSheet(QMainWindow &window);

} // namespace nerode
