// The tables, lists, partitions and tapes of a walkthrough in LaTeX.
#pragma once

#include "core/steps/stage.h"
#include "core/text/latex.h"
#include "core/text/notation.h"
#include "ui/render/export/tikz_picture.h"

namespace nerode {

class LatexSheets
{
public:
    LatexSheets(Notation notation, LatexText &latex, TikzPreamble &preamble);

    /// A tabular. Of a large table it shows the part round the marked cell.
    QString sheet(const View &view, const ViewContent &content);

private:
    QString table(const View &view, const ViewContent &content);
    QString cell(const ViewContent &content, CellIndex index);
    QString list(const ViewContent &content);
    QString partition(const View &view, const ViewContent &content);
    QString text(const QString &plain) { return m_latex->prose(plain, Markup::None); }
    QString fillOf(Block block);
    QString markFill();

    Notation m_notation;
    LatexText *m_latex;
    TikzPreamble *m_preamble;
};

} // namespace nerode
