// Users' text as LaTeX that prints just that text and its mathematics, under pdfLaTeX with no further package.
#pragma once

#include "core/text/math_text.h"

#include <QStringList>

#include <span>

namespace nerode {

class LatexText
{
public:
    /// For math mode.
    QString math(const QString &text, Markup markup);
    /// The same for one symbol, which can be seen even if it is a space.
    QString symbol(const QString &text, Markup markup);
    /// For text mode. A line break becomes `\\`.
    QString prose(const QString &text, Markup markup);

    /// What has to stand before all the text made so far. It is empty, or whole lines.
    QString definitions() const;
    QStringList notices() const;

private:
    /// For text mode.
    QString character(char32_t code);
    QString proseLine(const std::vector<TextPiece> &pieces);
    // For math mode.
    QString mathOf(std::span<const TextPiece> pieces);
    QString mathRun(const QString &text);

    bool m_hasOtherScripts = false;
};

} // namespace nerode
