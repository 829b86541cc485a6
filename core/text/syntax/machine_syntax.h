// The labels and state names of a diagram of any kind. After what a label reads, a slash leads to what it writes, as in
// a/01, or to where the head goes, as in a/R. In a list, one without a slash does what the next does. A Moore state is
// its name, a slash and its output.
#pragma once

#include "core/model/diagram/diagram.h"
#include "core/text/notation.h"

namespace nerode {

class MachineSyntax
{
public:
    explicit MachineSyntax(const Diagram &diagram);
    /// With no alphabets, so each character that is not in quotes is a symbol.
    explicit MachineSyntax(MachineKind kind);

    const Alphabet &outputs() const { return m_outputs; }

    /// Throws Error.
    std::vector<Label> parse(const QString &text) const;
    /// Text that parse() reads back.
    QString editable(const std::vector<Label> &labels) const;
    QString drawn(const std::vector<Label> &labels, const Notation &notation) const;
    /// A sentence that says how a label was read.
    QString describe(const std::vector<Label> &labels, const Notation &notation) const;

    // What follows the slash. The two that write it put the slash in front, and give nothing if labels only read.
    /// Throws Error.
    Label parseEffect(const QString &text) const;
    QString editableEffect(const Label &label) const;
    QString drawnEffect(const Label &label, const Notation &notation) const;

    /// Throws Error.
    TextWord parseOutput(const QString &text) const;
    QString editableOutput(const TextWord &word) const;

    /// Sets the name, and the output if the text has one. Throws Error.
    void parseState(const QString &text, DiagramState &state) const;
    QString editableState(const DiagramState &state) const;
    std::string drawnState(const DiagramState &state, const Notation &notation) const;

private:
    std::vector<TextWord> parseReads(const QString &text) const;

    KindTraits m_traits;
    Alphabet m_inputs;
    Alphabet m_outputs;
};

/// At the commas that are outside quotes and brackets. Blank items are left out.
QStringList splitItems(const QString &text);
/// At the last slash that is outside quotes. Without one, the second part is null.
std::pair<QString, QString> splitAtSlash(const QString &text);

} // namespace nerode
