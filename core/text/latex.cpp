#include "core/text/latex.h"

#include "core/text/notation.h"
#include "core/text/tr.h"

#include <QHash>
#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

/// `commands` has one for each character, with spaces between them.
QHash<char32_t, QString> commandTable(QStringView characters, const QString &commands)
{
    QHash<char32_t, QString> table;
    for (const QString &command : commands.split(u' ')) {
        table.insert(characters[table.size()].unicode(), command);
    }
    return table;
}

/// What needs, or looks better in, math mode.
const QHash<char32_t, QString> &mathCommands()
{
    static const QHash<char32_t, QString> table = commandTable(
        u"αβγδεϵζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ∅→←·×∪∩¬▷◁…≤≥≠′{}\\|<>",
        uR"(\alpha \beta \gamma \delta \varepsilon \epsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu \xi )"
        uR"(\pi \rho \sigma \tau \upsilon \varphi \chi \psi \omega \Gamma \Delta \Theta \Lambda \Xi \Pi \Sigma )"
        uR"(\Phi \Psi \Omega \emptyset \rightarrow \leftarrow \cdot \times \cup \cap \neg )"
        uR"(\triangleright \triangleleft \ldots \leq \geq \neq \prime \{ \} \backslash | < >)"_s);
    return table;
}

const QHash<char32_t, QString> &textCommands()
{
    static const QHash<char32_t, QString> table =
        commandTable(u"#$%&_^~\"`-[]*ßøØæÆ–—‘’“”␣",
                     uR"(\# \texttt{\char36} \% \& \_ \^{} \~{} \texttt{\char34} \`{} -{} {[} {]} {*} \ss{} \o{} \O{} )"
                     uR"(\ae{} \AE{} --{} ---{} `{} '{} ``{} ''{} \texttt{\char32})"_s);
    return table;
}

/// Empty unless the character is a Latin letter with one of TeX's accents.
QString accentedLetter(char32_t code)
{
    static const QHash<char32_t, QString> accents = commandTable(
        u"\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327", uR"(` ' ^ ~ = u . " r H v c)"_s);
    const QString parts = QChar::decompositionTag(code) == QChar::Canonical ? QChar::decomposition(code) : QString();
    const bool isKnown =
        parts.size() == 2 && parts[0].unicode() < 0x80 && parts[0].isLetter() && accents.contains(parts[1].unicode());
    return isKnown ? u"\\%1{%2}"_s.arg(accents.value(parts[1].unicode()), parts[0]) : QString();
}

} // namespace

QString LatexText::name(const QString &text)
{
    QString latex;
    for (const NamePart &part : splitSubscripts(printable(text))) {
        const QString pattern = part.text.size() > 1 ? u"_{%1}"_s : u"_%1"_s;
        latex += part.isSubscript ? pattern.arg(part.text) : mathRun(part.text);
    }
    return latex;
}

QString LatexText::symbol(const QString &text)
{
    return mathRun(symbolText(text.toStdString()));
}

QString LatexText::prose(const QString &text)
{
    QStringList lines = text.split(u'\n');
    for (QString &line : lines) {
        const std::u32string codes = printable(std::exchange(line, {})).toStdU32String();
        for (const char32_t code : codes) {
            line += character(code);
        }
        line = line.trimmed().isEmpty() ? u"\\mbox{}"_s : line;
    }
    return lines.join(u"\\\\ ");
}

QString LatexText::definitions() const
{
    if (!m_hasOtherScripts) {
        return {};
    }
    return u"% pdfLaTeX prints the number of a character that it lacks. XeLaTeX and LuaLaTeX print the character.\n"
           uR"(\providecommand{\otherscript}[2]{\ifdefined\Umathchar#2\else{\tiny U+#1}\fi})"
           "\n"_s;
}

QStringList LatexText::notices() const
{
    if (!m_hasOtherScripts) {
        return {};
    }
    return {
        Tr::tr("Some characters need XeLaTeX or LuaLaTeX, and a font that has them. pdfLaTeX prints their numbers.")};
}

QString LatexText::character(char32_t code)
{
    if (mathCommands().contains(code)) {
        return u"$%1$"_s.arg(mathCommands().value(code));
    }
    if (textCommands().contains(code)) {
        return textCommands().value(code);
    }
    if (code < 0x7f) {
        return QString::fromUcs4(&code, 1);
    }
    if (QString letter = accentedLetter(code); !letter.isEmpty()) {
        return letter;
    }
    m_hasOtherScripts = true;
    return u"\\otherscript{%1}{%2}"_s.arg(QString::number(uint{code}, 16).toUpper().rightJustified(4, u'0'),
                                          QString::fromUcs4(&code, 1));
}

QString LatexText::mathRun(const QString &text)
{
    static const QRegularExpression piece(uR"([A-Za-z]{2,}|.)"_s, QRegularExpression::DotMatchesEverythingOption);
    static const QRegularExpression plain(uR"(\A[A-Za-z0-9(),.+=/!?]\z)"_s);
    QString latex;
    for (const QRegularExpressionMatch &match : piece.globalMatch(text)) {
        const QString found = match.captured();
        const char32_t code = found.toStdU32String().front();
        if (found.size() > 1 && found.front().unicode() < 0x80) {
            latex += u"\\mathit{%1}"_s.arg(found);
        } else if (plain.match(found).hasMatch()) {
            latex += found;
        } else if (const QString command = mathCommands().value(code); !command.isEmpty()) {
            latex += command.back().isLetter() ? u'{' + command + u'}' : command;
        } else {
            latex += u"\\mbox{%1}"_s.arg(character(code));
        }
    }
    return latex;
}

} // namespace nerode
