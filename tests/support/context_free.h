// Grammars and pushdown automata to test with, and slow ways to find their words, which share no code with the
// algorithms.
#pragma once

#include "core/model/automata/pda.h"
#include "core/model/grammar/cfg.h"
#include "tests/support/automata.h"

namespace nerode::test {

using WordList = std::set<TextWord>;

Cfg cfgFrom(const char *rules);
QString rulesOf(const Cfg &cfg);
/// Over {a, b}, with ε-rules, unit rules, cycles and useless variables among them.
Cfg randomCfg(Random &random, std::size_t variableCount, std::size_t ruleCount);
/// Every grammar with one variable and up to two rules of up to three symbols over {a}, and then seeded larger ones.
std::vector<Cfg> testGrammars(std::size_t randomCount);

/// For each word up to that length, how many syntax trees it has: 1, or 2 for any more.
std::map<TextWord, int> slowTreeCounts(const Cfg &cfg, std::size_t length);
WordList slowWords(const Cfg &cfg, std::size_t length);
/// Whether the word can be cut into one of `starts` and one of `ends`.
bool isConcatenation(const TextWord &word, const WordList &starts, const WordList &ends);
/// Whether the word is made of any number of `pieces`.
bool isRepetition(const TextWord &word, const WordList &pieces);
/// By length, and then by symbol.
std::vector<TextWord> inOrder(const WordList &words);

/// Over {a, b}. It may read, pop and push words, and accept in any manner.
Diagram randomPushdown(Random &random, std::size_t stateCount);
/// It has eight states, and accepts aⁱbʲcᵏ with i = j or j = k.
Diagram homeworkPushdown();
/// It tries all runs on which the stack stays low, so it may miss a word.
bool slowlyAccepts(const Pda &pda, const TextWord &word);
bool isAcceptingRun(const Pda &pda, const TextWord &word, const std::vector<std::size_t> &moves);
/// The words over {a, b} up to that length that the product's own membership test accepts.
WordList acceptedWords(const Pda &pda, std::size_t length);

} // namespace nerode::test
