// Derivations, as sentences and as pictures.
#pragma once

#include "core/algorithms/grammar/derivation.h"
#include "core/steps/script.h"

namespace nerode {

/// The trees side by side, to be drawn without labels. Node n of the first is state n.
Diagram diagramOfTrees(std::span<const SyntaxTree> trees, const Notation &notation, Budget &budget);

/// From the start to the word.
QStringList formsOf(const Grammar &grammar, const Derivation &derivation, const Notation &notation, Budget &budget);

/// `tree` is null for a derivation that was found by a search.
void narrateDerivation(Script &script, const QString &title, const Grammar &grammar, const Derivation &derivation,
                       const SyntaxTree *tree);

} // namespace nerode
