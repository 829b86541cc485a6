#pragma once

#include "ui/drawing/figure.h"

class QPagedPaintDevice;
class QWidget;

namespace nerode {

/// In the light theme at the top of the page, at its size on screen or as large as fits. Returns whether it could.
bool paintOnPage(const Figure &figure, QPagedPaintDevice &page);

/// Asks for a printer, and prints. Returns false only if that failed.
bool askAndPrint(const Figure &figure, const QString &title, QWidget &parent);

} // namespace nerode
