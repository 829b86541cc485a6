// Automata that are hard in one way each. They are the same on every machine.
#pragma once

#include "core/operations/operation.h"
#include "tests/support/automata.h"

namespace nerode::test {

/// Of 3 to 12 letters from the first `letterCount`, evenly drawn.
QStringList randomWords(std::size_t count, std::size_t letterCount = 26);
Nfa trieOf(const QStringList &words);
/// Σ* and then one of the words, each a chain of its own.
Nfa searchFor(const QStringList &words);
Nfa thompsonOf(const QString &expression);
/// One letter, and the final states spell a Fibonacci word of at least this length: Hopcroft's worst case.
Nfa fibonacciCycle(std::size_t length);
/// It accepts only the word of length - 1 letters.
Nfa chainOf(std::size_t length);
/// Tabakov and Vardi's model, over two letters, with half of the states final.
Nfa denseNfa(std::size_t stateCount, std::size_t transitionsPerStateAndLetter, Random &random);

Diagram packedDiagram(Nfa nfa);
/// The way of the window and the command line, from diagrams to a diagram.
Diagram resultOf(const QString &operation, const std::vector<Operand> &operands, const OptionValues &options,
                 Budget &budget);

} // namespace nerode::test
