#include "ui/files/printing.h"

#include "ui/render/export/pictures.h"

#include <QPainter>
#include <QPrintDialog>
#include <QPrinter>

namespace nerode {

bool paintOnPage(const Figure &figure, QPagedPaintDevice &page)
{
    constexpr qreal fewestPixelsPerInch = 60;
    QPainter painter;
    if (!painter.begin(&page)) {
        return false;
    }
    const QSizeF size = frameOf(figure).size();
    const qreal scale = std::min(
        {page.logicalDpiX() / fewestPixelsPerInch, page.width() / size.width(), page.height() / size.height()});
    painter.translate((page.width() - (scale * size.width())) / 2, (page.height() - (scale * size.height())) / 2);
    painter.scale(scale, scale);
    paintPicture(painter, figure, {.isTransparent = true});
    return painter.end();
}

bool askAndPrint(const Figure &figure, const QString &title, QWidget &parent)
{
    constexpr qreal marginMillimeters = 15;
    const QSizeF size = figure.bounds().size();
    QPrinter printer(QPrinter::HighResolution);
    printer.setDocName(title);
    printer.setPageOrientation(size.width() > size.height() ? QPageLayout::Landscape : QPageLayout::Portrait);
    printer.setPageMargins(QMarginsF(1, 1, 1, 1) * marginMillimeters, QPageLayout::Millimeter);
    QPrintDialog dialog(&printer, &parent);
    dialog.setOption(QAbstractPrintDialog::PrintPageRange, false);
    return dialog.exec() != QDialog::Accepted || paintOnPage(figure, printer);
}

} // namespace nerode
