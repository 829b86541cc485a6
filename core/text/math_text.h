// The little mathematics that names, labels, notes and tasks may hold: q_{even}, q_1, q^2, a^n, q' and \alpha.
// All other text, such as start_state or an unknown command, stays as it was typed.
#pragma once

#include <QHash>
#include <QString>

#include <vector>

namespace nerode {

enum class Markup : std::uint8_t {
    None,
    Math,
    /// Also, the digits after a lone letter are a subscript: those in `q0` and `{s1,s12}`, but not those in `state1`.
    Name,
};

struct TextPiece
{
    enum class Level : std::uint8_t { Base, Subscript, Superscript, Prime };

    QString text;
    Level level = Level::Base;

    bool operator==(const TextPiece &) const = default;
};

/// For one line. Commands have become their characters.
std::vector<TextPiece> readMath(const QString &text, Markup markup);
bool holdsMath(const QString &text);

/// As close as plain text comes: q₀, q², q′, and q_even where Unicode has no such characters.
QString plainMath(const QString &text, Markup markup);
/// Takes the subscripts and superscripts that plainMath() has written for what they are.
std::vector<TextPiece> readPlainMath(const QString &text);
/// Rich text in which only the mathematics is markup.
QString richMath(const QString &text, Markup markup);
/// About how many characters wide it is drawn.
qsizetype drawnLength(const QString &text);

/// The characters that have a command in LaTeX's math mode, each with that command.
const QHash<QChar, QString> &mathCommands();

} // namespace nerode
