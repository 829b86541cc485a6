// A list of tests as text: a word a line, each followed by its verdict, as in `abb accept` or `ba, no`. A line such as
// `Reject:` gives the verdict for the lines after it. Two columns copied from a spreadsheet are such a list.
#pragma once

#include "core/model/diagram/diagram_parts.h"
#include "core/text/notation.h"

namespace nerode {

/// `shouldAccept` is for words that are given no verdict. Blank lines are skipped. With `outputs`, a word may be
/// followed by an arrow or a slash and what should be written for it. Throws Error.
std::vector<WordTest> parseTests(const QString &text, const Alphabet &alphabet, bool shouldAccept,
                                 const std::optional<Alphabet> &outputs = {});
/// Text that parseTests() reads back.
QString editableTests(const std::vector<WordTest> &tests, const Alphabet &alphabet, const Alphabet &outputs = {});

} // namespace nerode
