#include "ui/render/export/tikz.h"

#include "core/formats/writing.h"
#include "core/text/latex.h"
#include "core/text/syntax/machine_syntax.h"

#include <QRegularExpression>

#include <cmath>
#include <numbers>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

/// At this scale TikZ's states, at 10 points, stand in the same proportion to their distances as ours.
constexpr qreal pixelsPerCentimeter = 56;

QString tikzNumber(qreal value)
{
    return QString::number((std::round(value * 100) / 100) + 0.0, 'g', 8);
}

int degreesOf(QPointF vector)
{
    return qRound(QLineF({}, vector).angle()) % 360;
}

/// Empty unless the angle is about that of a side.
QString sideAt(qreal angle)
{
    static const QStringList sides{u"right"_s, u"above"_s, u"left"_s, u"below"_s};
    const qreal quarters = std::remainder(angle, 360) / 90;
    return std::abs(quarters - std::round(quarters)) < 0.1 ? sides[(qRound(quarters) + 4) % 4] : QString();
}

QString bracketed(QStringList options)
{
    options.removeAll(QString());
    return options.isEmpty() ? QString() : u'[' + options.join(u", ") + u']';
}

class TikzWriter
{
public:
    TikzWriter(const Diagram &diagram, const PictureOptions &options)
        : m_diagram(&diagram)
        , m_syntax(diagram)
        , m_notation(options.figure.notation)
        , m_figure(diagram, options.figure)
        , m_origin(m_figure.states().empty() ? QPointF() : m_figure.states().front().outline.center)
    {
        // TeX cannot reckon with more than 575 cm.
        constexpr qreal longestSide = 250;
        const QRectF bounds = m_figure.bounds();
        m_pixelsPerUnit = std::max(pixelsPerCentimeter, std::max(bounds.width(), bounds.height()) / longestSide);
    }

    QString picture()
    {
        QStringList lines;
        std::ranges::transform(m_figure.states(), std::back_inserter(lines),
                               std::bind_front(&TikzWriter::stateLine, this));
        lines.append(QString());
        std::ranges::transform(m_figure.edges(), std::back_inserter(lines),
                               std::bind_front(&TikzWriter::edgeLine, this));
        for (const NoteFigure &note : m_figure.notes()) {
            const QString text = m_latex.prose(QString::fromStdString(m_diagram->notes().at(note.id).text));
            lines.append(u"  \\node[anchor=north west, align=left, font=\\footnotesize] at %1 {%2};"_s.arg(
                place(note.rect.topLeft()), text));
        }
        QStringList options{u">=stealth"_s, u"semithick"_s, u"auto"_s, u"initial text={}"_s};
        QString definitions = m_latex.definitions();
        if (std::ranges::any_of(m_figure.states(),
                                [](const StateFigure &state) { return state.outline.stretch > 0; })) {
            definitions += u"\\usetikzlibrary{shapes.misc}\n"_s;
            options.append(u"wide/.style={rounded rectangle}"_s);
        }
        return u"%1\\begin{tikzpicture}%2\n%3\n\\end{tikzpicture}"_s.arg(definitions, bracketed(options),
                                                                         lines.join(u'\n'));
    }

    QStringList notices() const { return m_latex.notices(); }

private:
    QString place(QPointF point) const
    {
        const QPointF units = (point - m_origin) / m_pixelsPerUnit;
        return u"(%1, %2)"_s.arg(tikzNumber(units.x()), tikzNumber(-units.y()));
    }

    /// No plain name has a hyphen, so these cannot clash.
    QString nodeName(StateId id) const
    {
        static const QRegularExpression plain(uR"(\A[A-Za-z0-9]{1,20}\z)"_s);
        const QString name = nameOf(*m_diagram, id);
        return plain.match(name).hasMatch() ? name : u"s-%1"_s.arg(indexOf(id));
    }

    QString stateLine(const StateFigure &state)
    {
        QStringList options{u"state"_s, state.outline.stretch > 0 ? u"wide"_s : QString()};
        const QString side = sideAt(state.startAngle);
        if (state.isInitial && !side.isEmpty()) {
            options.append(side == u"left" ? u"initial"_s : u"initial "_s + side);
        }
        options.append(state.isFinal ? u"accepting"_s : QString());
        if (const std::string &caption = m_diagram->state(state.id).caption; !caption.empty()) {
            options.append(u"label={[align=center, font=\\footnotesize]below:{%1}}"_s.arg(
                m_latex.prose(QString::fromStdString(caption))));
        }
        QString line = u"  \\node%1 (%2) at %3 {$%4$};"_s.arg(
            bracketed(options), nodeName(state.id), place(state.outline.center),
            m_latex.name(QString::fromStdString(m_syntax.drawnState(m_diagram->state(state.id), m_notation))));
        if (state.isInitial && side.isEmpty()) {
            line += u"\n  \\draw[<-] (%1.%2) -- ++(%2:0.5);"_s.arg(nodeName(state.id),
                                                                   QString::number(qRound(state.startAngle)));
        }
        return line;
    }

    /// TikZ's control points lie 0.3915 of the distance out, times the looseness.
    static QString bendOptions(const EdgeFigure &edge)
    {
        const auto &[start, firstControl, secondControl, end] = edge.curve.points;
        const qreal distance = std::max(length(end - start), 1.0);
        if (std::abs(edge.bend.across) < 0.015) {
            return {};
        }
        const qreal reach = (length(firstControl - start) + length(secondControl - end)) / 2;
        const qreal looseness = std::min(reach / (0.3915 * distance), 20.0);
        const QString loose =
            std::abs(looseness - 1) > 0.3 ? u", looseness="_s + tikzNumber(std::round(looseness * 10) / 10) : QString();
        if (std::abs(edge.bend.along - 0.5) > 0.05) {
            return u"out=%1, in=%2"_s.arg(degreesOf(firstControl - start)).arg(degreesOf(secondControl - end)) + loose;
        }
        const int angle = qRound(std::remainder(degreesOf(firstControl - start) - degreesOf(end - start), 360));
        return (angle > 0 ? u"bend left=%1"_s : u"bend right=%1"_s).arg(std::abs(angle)) + loose;
    }

    static QString loopOptions(const EdgeFigure &edge)
    {
        const QString side = sideAt(edge.loopAngle);
        const int angle = qRound(std::remainder(edge.loopAngle, 360));
        return side.isEmpty() ? u"out=%1, in=%2, loop"_s.arg(angle + 15).arg(angle - 15) : u"loop "_s + side;
    }

    QString edgeLine(const EdgeFigure &edge)
    {
        const std::optional<LabelPlace> &fixed = edge.fixed.labelPlace;
        const qreal along = fixed ? std::clamp(fixed->along, 0.0, 1.0) : edge.labelAlong;
        const bool isOnTheRight = (fixed ? fixed->offset : edge.labelSide) < 0 && !edge.key.isLoop();
        const QString nodeOptions =
            bracketed({isOnTheRight ? u"swap"_s : QString(),
                       std::abs(along - 0.5) > 0.01 ? u"pos="_s + tikzNumber(along) : QString()});
        if (edge.label.isEmpty()) {
            return u"  \\draw (%1) -- (%2);"_s.arg(nodeName(edge.key.from), nodeName(edge.key.to));
        }
        const QString label = m_syntax.drawn(m_diagram->findEdge(edge.key)->labels, m_notation);
        QStringList items = label.split(u", "_s, Qt::SkipEmptyParts);
        std::ranges::transform(items, items.begin(), [this](const QString &item) { return m_latex.symbol(item); });
        return u"  \\path[->] (%1) edge%2 node%3 {$%4$} (%5);"_s.arg(
            nodeName(edge.key.from), bracketed({edge.key.isLoop() ? loopOptions(edge) : bendOptions(edge)}),
            nodeOptions, items.join(u", "), nodeName(edge.key.to));
    }

    const Diagram *m_diagram;
    MachineSyntax m_syntax;
    Notation m_notation;
    Figure m_figure;
    QPointF m_origin;
    qreal m_pixelsPerUnit = pixelsPerCentimeter;
    LatexText m_latex;
};

QStringList writeTikzWithin(const QString &pattern, const Diagram &diagram, const PictureOptions &options,
                            QIODevice &device)
{
    TikzWriter writer(diagram, options);
    writeLine(device, pattern.arg(writer.picture()));
    return writer.notices();
}

} // namespace

QStringList writeTikz(const Diagram &diagram, const PictureOptions &options, QIODevice &device)
{
    return writeTikzWithin(u"% In the preamble: \\usepackage{tikz} \\usetikzlibrary{automata}\n%1"_s, diagram, options,
                           device);
}

QStringList writeTikzDocument(const Diagram &diagram, const PictureOptions &options, QIODevice &device)
{
    return writeTikzWithin(u"\\documentclass[tikz, border=4pt]{standalone}\n\\usetikzlibrary{automata}\n"
                           u"\\begin{document}\n%1\n\\end{document}"_s,
                           diagram, options, device);
}

} // namespace nerode
