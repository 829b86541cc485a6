// Users' text as LaTeX that prints just that text, under pdfLaTeX with no further package.
#pragma once

#include <QStringList>

namespace nerode {

class LatexText
{
public:
    // These two return text for math mode.
    QString name(const QString &text);
    QString symbol(const QString &text);
    /// For text mode. A line break becomes `\\`.
    QString prose(const QString &text);

    /// What has to stand before all the text made so far. It is empty, or whole lines.
    QString definitions() const;
    QStringList notices() const;

private:
    /// For text mode.
    QString character(char32_t code);
    QString mathRun(const QString &text);

    bool m_hasOtherScripts = false;
};

} // namespace nerode
