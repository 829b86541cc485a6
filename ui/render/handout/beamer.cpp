#include "ui/render/handout/beamer.h"

#include "core/text/tr.h"
#include "ui/render/drawing/staged_graph.h"
#include "ui/render/export/pictures.h"
#include "ui/render/export/tiling.h"
#include "ui/render/handout/latex_sheets.h"

#include <numeric>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

// In millimetres, on a slide of 160 by 90.
constexpr int slideWidth = 148;
constexpr int stageHeight = 56;
constexpr int sideColumnWidth = 44;
constexpr int sentenceRoom = 15;

/// Only TeX knows how large its text is, so TeX does the fitting.
constexpr QStringView beamerStart = uR"(\documentclass[aspectratio=169, 10pt, xcolor=table]{beamer}
\usepackage{tikz}
\usetikzlibrary{automata}
\setbeamertemplate{navigation symbols}{}
\setbeamersize{text margin left=6mm, text margin right=6mm}
\usefonttheme[onlymath]{serif}
% \fitted{width}{height}{content} shrinks the content if it is larger than that.
\newsavebox{\fittedbox}
\newcommand{\fitted}[3]{\sbox{\fittedbox}{\raisebox{\depth}{#3}}%
  \ifdim\wd\fittedbox>#1\sbox{\fittedbox}{\resizebox{#1}{!}{\usebox{\fittedbox}}}\fi
  \ifdim\ht\fittedbox>#2\sbox{\fittedbox}{\resizebox{!}{#2}{\usebox{\fittedbox}}}\fi
  \usebox{\fittedbox}}
% \pane{width}{height}{title}{content}
\newcommand{\pane}[4]{\begin{minipage}[t][#2][t]{#1}{\scriptsize\color{black!60}\strut#3}\par\nointerlineskip
  \vfil\centering\fitted{#1}{\dimexpr#2-5mm\relax}{#4}\vfil\end{minipage}}
)";

/// In characters: the sum of the longest text of each column.
qsizetype tableLength(const ViewContent &content)
{
    std::map<int, qsizetype> longest;
    for (const auto &[index, cell] : content.cells) {
        longest[index.column] = std::max(longest[index.column], cell.text.size());
    }
    const auto lengths = longest | std::views::values;
    return std::accumulate(lengths.begin(), lengths.end(), qsizetype{0});
}

class BeamerWriter
{
public:
    explicit BeamerWriter(const Handout &handout)
        : m_stage(handout.walkthrough)
        , m_notation(handout.notation)
        , m_sheets(handout.notation, m_latex, m_preamble)
    {
        // A table gets the room that it needs in the end, so that it does not jump about from frame to frame.
        m_stage.seek(walkthrough().steps.size() - 1);
        for (const ViewId id : walkthrough().views.ids()) {
            m_tableLength = std::max(m_tableLength, tableLength(m_stage.content(id)));
        }
    }

    QString frame(std::size_t position)
    {
        m_stage.seek(position);
        std::vector<ViewId> graphs;
        std::vector<ViewId> sheets;
        for (const ViewId id : walkthrough().views.ids()) {
            if (m_stage.content(id).isShown) {
                (walkthrough().views[id].kind == ViewKind::Graph ? graphs : sheets).push_back(id);
            }
        }
        const QString counter = Tr::tr("Step %1 of %2").arg(position + 1).arg(walkthrough().steps.size());
        return u"\\begin{frame}[t]{%1\\hspace{0pt plus 1filll}{\\small %2}}\n%3\\par\n%4\n\\end{frame}\n"_s.arg(
            text(walkthrough().title), text(counter), panes(graphs, sheets), sentence());
    }

    QString preamble() const { return beamerStart.toString() + m_latex.definitions() + m_preamble.text(); }

private:
    const Walkthrough &walkthrough() const { return m_stage.walkthrough(); }
    QString text(const QString &plain) { return m_latex.prose(plain, Markup::None); }

    QString pane(ViewId id, QSize size, const QString &content)
    {
        return u"\\pane{%1mm}{%2mm}{%3}{%\n%4}"_s.arg(QString::number(size.width()), QString::number(size.height()),
                                                      text(walkthrough().views[id].title), content);
    }

    static QString column(int width, const QStringList &parts)
    {
        return u"\\begin{minipage}[t]{%1mm}\n%2\\end{minipage}"_s.arg(QString::number(width),
                                                                      parts.join(u"\\par\\nointerlineskip\n"));
    }

    QString panes(std::span<const ViewId> graphs, std::span<const ViewId> sheets)
    {
        if (graphs.empty() || sheets.empty()) {
            return graphs.empty() ? sheetColumn(sheets, slideWidth) : graphColumn(graphs, slideWidth);
        }
        const bool isWide = std::ranges::any_of(sheets, [this](ViewId id) {
            const View &view = walkthrough().views[id];
            return view.isWide || view.kind == ViewKind::Tape;
        });
        constexpr double millimetersPerCharacter = 1.1;
        const double needed = millimetersPerCharacter * static_cast<double>(m_tableLength);
        const int width =
            isWide ? slideWidth / 2 : qRound(std::clamp<double>(needed, sideColumnWidth, slideWidth / 2.0));
        return graphColumn(graphs, slideWidth - width - 3) + u"\\hfill\n"_s + sheetColumn(sheets, width);
    }

    QString sheetColumn(std::span<const ViewId> sheets, int width)
    {
        const auto shareOf = [this](ViewId id) { return walkthrough().views[id].kind == ViewKind::Table ? 5 : 2; };
        int total = 0;
        for (const ViewId id : sheets) {
            total += shareOf(id);
        }
        QStringList parts;
        for (const ViewId id : sheets) {
            const QString sheet = m_sheets.sheet(walkthrough().views[id], m_stage.content(id));
            parts.append(pane(id, {width, std::max(7, stageHeight * shareOf(id) / std::max(total, 1))},
                              u"\\scriptsize "_s + sheet));
        }
        return column(width, parts);
    }

    QString graphColumn(std::span<const ViewId> graphs, int width)
    {
        constexpr int pixelsPerMillimeter = 6;
        QList<QSizeF> sizes;
        QStringList pictures;
        for (const ViewId id : graphs) {
            const View &view = walkthrough().views[id];
            const ViewContent &content = m_stage.content(id);
            const Diagram &diagram = content.redrawn ? *content.redrawn : *view.diagram;
            requireDrawable(diagram);
            const Figure figure = stagedFigure(view, content.redrawn.get(), m_notation);
            const QRectF box = grown(figure.bounds(), 10);
            // TeX cannot reckon with more than 575 cm.
            const qreal scale = std::min(1.0, 100 * pixelsPerCentimeter / std::max(box.width(), box.height()));
            const Looks looks = stagedLooks(Looks::marking(content.marks), view, content, figure, m_notation);
            sizes.append(box.size());
            pictures.append(tikzPicture(diagram, figure, {scale, box, looks}, m_latex, m_preamble));
        }
        const QList<QRect> tiles = tilesFor(sizes, {{}, QSize(width, stageHeight) * pixelsPerMillimeter});
        QStringList rows;
        for (qsizetype index = 0; index < tiles.size(); ++index) {
            const QSize size(tiles[index].width() / pixelsPerMillimeter,
                             std::max(7, tiles[index].height() / pixelsPerMillimeter));
            const QString shown = pane(graphs[static_cast<std::size_t>(index)], size, pictures[index]);
            if (index > 0 && tiles[index].top() == tiles[index - 1].top()) {
                rows.last() += u"\\hfill\n"_s + shown;
            } else {
                rows.append(shown);
            }
        }
        return column(width, rows);
    }

    QString sentence()
    {
        constexpr qsizetype longestSentence = 1'200;
        const Step &step = m_stage.step();
        QString written =
            text(step.sentence.size() > longestSentence ? step.sentence.first(longestSentence) + u'…' : step.sentence);
        if (step.line) {
            written.prepend(u"{\\scriptsize\\structure{%1}}\\par\n"_s.arg(
                text(walkthrough().pseudocode.value(*step.line).trimmed())));
        }
        return u"\\fitted{\\textwidth}{%1mm}{\\parbox{\\textwidth}{\\small\\raggedright %2}}"_s.arg(
            QString::number(sentenceRoom), written);
    }

    Stage m_stage;
    Notation m_notation;
    LatexText m_latex;
    TikzPreamble m_preamble;
    LatexSheets m_sheets;
    qsizetype m_tableLength = 0;
};

} // namespace

QString beamerDocument(const Handout &handout, Budget &budget)
{
    BeamerWriter writer(handout);
    QString frames;
    const std::vector<std::size_t> positions = chosenSteps(*handout.walkthrough, handout.steps);
    for (std::size_t index = 0; index < positions.size(); ++index) {
        budget.reportStep(index + 1, positions.size());
        frames += u'\n' + writer.frame(positions[index]);
        budget.requireMemory(4 * static_cast<std::size_t>(frames.size()));
    }
    return writer.preamble() + u"\\begin{document}\n"_s + frames + u"\n\\end{document}\n"_s;
}

} // namespace nerode
