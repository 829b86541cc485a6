// Automata to test with.
#pragma once

#include "core/formats/format.h"
#include "core/operations/operation.h"
#include "core/operations/perform.h"

#include <random>

namespace nerode::test {

using Random = std::mt19937;

/// From 0 to count - 1, and the same with every standard library.
std::size_t pick(Random &random, std::size_t count);

/// From text such as ">p *q : p a q, q - p": the states, with > for initial and * for final, and then the transitions.
/// A label is a word of characters, or - for ε.
Diagram automaton(const QString &text);
/// That text for a diagram, with each part sorted.
QString textOf(const Diagram &diagram);
QByteArray jsonOf(const Diagram &diagram);

/// Every NFA of up to two states over {a, b}, and every ε-NFA of up to two states over {a}.
std::vector<Diagram> tinyAutomata();
/// Every complete DFA of three states over {a, b} that starts in the first.
std::vector<Diagram> tinyDfas();
/// Some have ε-moves, word labels, long symbols, unused symbols, and none or several initial states.
Diagram randomNfa(Random &random, std::size_t maxStates);
Diagram randomDfa(Random &random, std::size_t stateCount, std::size_t symbolCount, bool isComplete);
/// The same graph, with positions, and with names and symbols that mean something in some format.
Diagram withAwkwardTexts(const Diagram &diagram, Random &random);
/// Both kinds, always the same ones.
std::vector<Diagram> randomAutomata(std::size_t count, std::size_t maxStates);

/// Reads a file's bytes as a diagram, which a grammar or an expression is converted to.
Diagram diagramIn(const QByteArray &bytes, const QString &name, Budget &budget, const Format *format = nullptr);

/// How many diagrams the operation takes. A typed operand goes among the options, as in a form.
std::size_t diagramCountOf(const Operation &operation);

/// Runs an operation of the catalogue.
Outcome outcomeOf(const QString &operation, const std::vector<Diagram> &inputs, const OptionValues &options = {},
                  bool wantsWalkthrough = false);
/// The catalogue's examples, for the options that must be given. A state is the first of `input`.
OptionValues withRequiredOptions(const Operation &operation, const Diagram &input, OptionValues options = {});
Diagram resultOf(const QString &operation, const std::vector<Diagram> &inputs, const OptionValues &options = {});
Diagram diagramOf(const Outcome &outcome);
/// A grammar or an expression counts as an answer too. None if the result is an automaton.
std::optional<Answer> answerIn(const Outcome &outcome);

} // namespace nerode::test
