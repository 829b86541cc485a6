// Machines of the other kinds to test with, and their direct simulation, which shares no code with the algorithms.
#pragma once

#include "core/steps/stage.h"
#include "tests/support/automata.h"

namespace nerode::test {

/// The label of a two-way automaton.
Label labelMoving(const std::string &symbol, HeadMove move);

/// As automaton(), with labels such as a/01 or a/R, and Moore states such as p/1.
Diagram machine(MachineKind kind, const QString &text);
/// A valid one over {a, b}, which writes a and b too. A transducer has ε and words on either side.
Diagram randomMachine(MachineKind kind, Random &random, std::size_t stateCount);
/// Operands of kinds that the operation takes.
std::vector<Diagram> randomOperands(const Operation &operation, Random &random);

/// What the result's graph shows, as a diagram of the result's kind.
Diagram shownResult(const Stage &stage);

/// Those of at most `longest` symbols.
std::set<TextWord> slowOutputs(const Diagram &machine, const TextWord &word, std::size_t longest);
bool slowTwoWayAccepts(const Diagram &machine, const TextWord &word);

} // namespace nerode::test
