#include "ui/render/export/tikz.h"

#include "core/formats/writing.h"
#include "core/layout/adoption.h"
#include "core/text/tr.h"
#include "ui/render/drawing/routes.h"
#include "ui/render/export/tikz_picture.h"

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

/// TeX's mathematics is wider than the figure's, and its loops have another shape.
QRectF boundsInTikz(const Figure &figure)
{
    constexpr qreal widening = 0.1;
    QRectF bounds = figure.bounds();
    const auto include = [&](const QRectF &text) {
        bounds |= text.adjusted(-widening * text.width(), 0, widening * text.width(), 0);
    };
    for (const StateFigure &state : figure.states()) {
        include(state.outline.stretch > 0 ? state.outline.rect() : QRectF());
    }
    for (const EdgeFigure &edge : figure.edges()) {
        include(grown(edge.labelRect, 3));
    }
    return grown(bounds, 2);
}

qreal scaleToFit(const Figure &figure, QSizeF room)
{
    const QSizeF size = boundsInTikz(figure).size();
    return std::min({1.0, room.width() / size.width(), room.height() / size.height()});
}

Diagram drawnTogether(Diagram diagram, qreal factor)
{
    for (const StateId id : diagram.stateIds()) {
        moveState(diagram, id, roundedPoint(toQt(diagram.state(id).position.value_or(Point())) * factor));
    }
    return diagram;
}

bool hasRoom(const Figure &figure, qreal leastGap)
{
    for (const StateFigure &one : figure.states()) {
        for (const StateFigure &other : figure.states()) {
            const QLineF spine(other.outline.hub(180), other.outline.hub(0));
            if (one.id < other.id && one.outline.distanceTo(spine) - other.outline.radius < leastGap) {
                return false;
            }
        }
    }
    return true;
}

/// A drawing with room to spare gives that up before its text gets smaller. Notes would not move along in step.
Figure figureFor(const Diagram &diagram, const PictureOptions &options, QSizeF room)
{
    constexpr std::size_t maxEdges = 200;
    constexpr double tolerableClutter = 15;
    Figure figure = pictureFigure(diagram, options);
    if (scaleToFit(figure, room) >= 1 || diagram.edgeCount() + diagram.stateCount() > maxEdges
        || !diagram.notes().empty()) {
        return figure;
    }
    const double clutter = clutterOf(figure);
    for (const qreal factor : {0.92, 0.84, 0.76, 0.68, 0.6, 0.52, 0.44, 0.36}) {
        Figure closer = pictureFigure(drawnTogether(diagram, factor), options);
        const qreal scale = scaleToFit(figure, room);
        // Short edges are a lesser evil than text that is hard to read.
        const qreal leastGap = scale < 0.75 ? 30 : 46;
        if (scale >= 1 || !hasRoom(closer, leastGap) || clutterOf(closer) > clutter + tolerableClutter) {
            break;
        }
        figure = std::move(closer);
    }
    return figure;
}

enum class Setting : std::uint8_t { InText, Alone };

QStringList writeTikzIn(Setting setting, const Diagram &diagram, const PictureOptions &options, QIODevice &device)
{
    constexpr qreal smallestGoodScale = 0.6;
    const QSizeF room = tikzRoom(options);
    const Figure figure = figureFor(diagram, options, room);
    const qreal exactScale = scaleToFit(figure, room);
    TikzOptions tikz{.scale = exactScale < 0.1 ? exactScale : std::floor(exactScale * 100) / 100};
    // TeX counts the control points of curves, and the indent of the paragraph. Near the limit, that would be too much.
    if (setting == Setting::InText && boundsInTikz(figure).width() * tikz.scale > 0.7 * room.width()) {
        tikz.box = boundsInTikz(figure);
    }
    LatexText latex;
    TikzPreamble preamble;
    const QString picture =
        (tikz.box ? u"\\noindent\n"_s : QString()) + tikzPicture(diagram, figure, tikz, latex, preamble);
    const QString pattern = setting == Setting::InText
        ? u"% In the preamble: \\usepackage{tikz} \\usetikzlibrary{automata}\n%1%2"_s
        : u"\\documentclass[tikz, border=4pt]{standalone}\n\\usetikzlibrary{automata}\n"
          u"%1\\begin{document}\n%2\n\\end{document}"_s;
    writeLine(device, pattern.arg(latex.definitions() + preamble.text(), picture));

    QStringList notices = latex.notices() + noticesOf(figure);
    if (tikz.scale < smallestGoodScale) {
        notices.append(Tr::tr("To fit the page, the text is %1 % of its size. Short names, or arranging the states for "
                              "this width, may make it larger.")
                           .arg(qRound(tikz.scale * 100)));
    }
    return notices;
}

} // namespace

QSizeF tikzRoom(const PictureOptions &options)
{
    // That of the text in an A4 article, less a caption.
    constexpr qreal heightForWidth = 1.6;
    // A picture that is read in by \input has a space after it.
    constexpr qreal spaceInCentimeters = 0.15;
    const qreal width = (options.widthInCentimeters - spaceInCentimeters) * pixelsPerCentimeter;
    return {width, heightForWidth * std::max(width, articleWidth * pixelsPerCentimeter)};
}

QStringList writeTikz(const Diagram &diagram, const PictureOptions &options, QIODevice &device)
{
    return writeTikzIn(Setting::InText, diagram, options, device);
}

QStringList writeTikzDocument(const Diagram &diagram, const PictureOptions &options, QIODevice &device)
{
    return writeTikzIn(Setting::Alone, diagram, options, device);
}

} // namespace nerode
