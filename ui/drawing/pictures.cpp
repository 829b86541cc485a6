#include "ui/drawing/pictures.h"

#include "core/layout/arrange.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "ui/drawing/figure_painter.h"

#include <QBuffer>
#include <QFontInfo>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>
#include <QtMath>

#include <algorithm>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

constexpr int pixelsPerInch = 96;

QRectF frameOf(const Figure &figure)
{
    const QRectF frame = grown(figure.bounds(), 8);
    return {frame.topLeft(), QSizeF(std::ceil(frame.width()), std::ceil(frame.height()))};
}

void paintInto(QPaintDevice &device, const Figure &figure, qreal scale)
{
    QPainter painter(&device);
    painter.scale(scale, scale);
    painter.translate(-frameOf(figure).topLeft());
    paintFigure(painter, figure, Theme::light());
}

void writePng(const Figure &figure, QIODevice &device)
{
    if (!renderImage(figure).save(&device, "PNG")) {
        throw Error(Tr::tr("The picture could not be written: %1.").arg(device.errorString()));
    }
}

/// QSvgGenerator names just one font. Readers who lack it get the others.
void addFallbackFonts(QByteArray &svg, const QFont &font, const QByteArray &fallbacks)
{
    const QByteArray attribute = "font-family=\"" + font.family().toUtf8();
    svg.replace(attribute + '"', attribute + ", " + fallbacks + '"');
}

void writeSvg(const Figure &figure, QIODevice &device)
{
    const QSizeF size = frameOf(figure).size();
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(pixelsPerInch);
    generator.setSize(size.toSize());
    generator.setViewBox(QRectF({}, size));
    generator.setTitle(Tr::tr("A finite automaton").toHtmlEscaped());
    generator.setDescription(Tr::tr("Drawn with Nerode").toHtmlEscaped());
    paintInto(generator, figure, 1);

    QByteArray svg = buffer.data();
    addFallbackFonts(svg, mathFont(1), "'Times New Roman', Times, serif");
    addFallbackFonts(svg, proseFont(1), "sans-serif");
    device.write(svg);
}

void writePdf(const Figure &figure, QIODevice &device)
{
    constexpr qreal longestSide = 200.0 * pixelsPerInch; // What PDF readers accept.
    const QSizeF size = frameOf(figure).size();
    const qreal scale = std::min({1.0, longestSide / size.width(), longestSide / size.height()});
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator(u"Nerode"_s);
    writer.setResolution(pixelsPerInch);
    writer.setPageSize(QPageSize(size * scale / pixelsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    paintInto(writer, figure, scale);
    device.write(buffer.data());
}

} // namespace

const std::vector<PictureFormat> &pictureFormats()
{
    static const std::vector<PictureFormat> all{
        {u"png"_s, Tr::tr("PNG picture"), writePng},
        {u"svg"_s, Tr::tr("SVG picture"), writeSvg},
        {u"pdf"_s, Tr::tr("PDF document"), writePdf},
    };
    return all;
}

const PictureFormat *findPictureFormat(const QString &id)
{
    const auto found = std::ranges::find(pictureFormats(), id.toLower(), &PictureFormat::id);
    return found != pictureFormats().end() ? &*found : nullptr;
}

void requireDrawable(const Diagram &diagram)
{
    if (!isDrawable(diagram)) {
        throw Error(Tr::tr("With %L1 states and %L2 edges, this is too large to draw. The limits are %L3 and %L4.")
                        .arg(diagram.stateCount())
                        .arg(diagram.edgeCount())
                        .arg(mostDrawnStates)
                        .arg(mostDrawnEdges));
    }
}

QImage renderImage(const Figure &figure)
{
    constexpr qreal mostPixels = 64e6;
    constexpr qreal longestSide = 32'000; // What QPainter can paint on.
    constexpr qreal inchesPerMeter = 39.37;
    const QSizeF size = frameOf(figure).size();
    const qreal scale = std::min({2.0, std::sqrt(mostPixels / (size.width() * size.height())),
                                  longestSide / size.width(), longestSide / size.height()});
    QImage image((size * scale).toSize().expandedTo({1, 1}), QImage::Format_RGB32);
    if (image.isNull()) {
        throw std::bad_alloc();
    }
    image.fill(Theme::light().surface);
    paintInto(image, figure, scale);
    image.setDotsPerMeterX(qRound(pixelsPerInch * scale * inchesPerMeter));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    return image;
}

} // namespace nerode
