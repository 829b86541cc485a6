// An operation never refuses what it can prepare itself. These lift the algorithms that several operations need to
// named automata; those that take a Context note what they did.
#pragma once

#include "core/algorithms/closure/tuples.h"
#include "core/algorithms/construct/powerset.h"
#include "core/algorithms/construct/reverse.h"
#include "core/algorithms/construct/trim.h"
#include "core/operations/context.h"
#include "core/steps/graph_script.h"
#include "core/text/syntax/expression_syntax.h"

namespace nerode {

struct Determinized
{
    NamedAutomaton automaton;
    std::shared_ptr<const SubsetTable> subsets;
};

Determinized determinized(const NamedAutomaton &input, Trap trap, Budget &budget,
                          const Observer<PowersetStep> &observer = {});
NamedAutomaton reversed(const NamedAutomaton &input, Budget &budget, const Observer<ReverseStep> &observer = {});
NamedAutomaton restricted(const NamedAutomaton &input, SubAutomaton part);

/// For each state, its row.
NamedAutomaton::Origins originsIn(const std::shared_ptr<const Rows<State>> &rows);

// `name` is what notes call the automaton.
/// One that is deterministic already stays as it is.
NamedAutomaton asDfa(const NamedAutomaton &input, Trap trap, const QString &name, Context &context);
void noteCompletion(const QString &name, Context &context);
NamedAutomaton asCompleteDfa(const NamedAutomaton &input, const QString &name, Context &context);
/// The two inputs, over the union of their alphabets.
std::pair<NamedAutomaton, NamedAutomaton> inputsOverOneAlphabet(Context &context);

NamedAutomaton withoutEpsilonMoves(const NamedAutomaton &input, Context &context);

struct NamedTuples
{
    NamedAutomaton automaton;
    std::shared_ptr<const Rows<State>> tuples;
};

/// `parts` name the first states of each tuple. Any after those are numbers.
NamedTuples namedTuples(const std::vector<NamedAutomaton> &parts, TupleAutomaton result);
/// A result whose states are numbered, and stand for none of the input's.
NamedAutomaton unrelatedTo(const NamedAutomaton &input, Nfa result);

/// Throws Error if there is none.
State stateNamed(const NamedAutomaton &automaton, const QString &name);
/// Throws Error if the text has a foreign symbol.
Word wordOver(const Alphabet &alphabet, const QString &typed);

/// Read by the option of syntaxOption().
Expression expressionIn(const QString &text, Context &context);
/// The language that a substitution gives a symbol.
Nfa imageLanguage(const std::string &symbol, const QString &expression, Context &context);
ExpressionSyntax syntaxNamed(const QString &id);

// The graphs of a walkthrough. The result's starts empty, and the notes so far go before the first sentence.
GraphScript growingResult(const NamedAutomaton &result, const Context &context);
std::pair<GraphScript, GraphScript> besideItsResult(const NamedAutomaton &input, const NamedAutomaton &result,
                                                    const Context &context);
std::pair<GraphScript, GraphScript> operandGraphs(const NamedAutomaton &first, const NamedAutomaton &second,
                                                  const Context &context);

Option numberOption(const QString &id, const QString &title, int usual, int least = 0,
                    int most = std::numeric_limits<int>::max());
Option syntaxOption();
/// Those of the operation's options that the notation suggests.
OptionValues optionsSuiting(const Notation &notation, const Operation &operation);
Option mapOption(const QString &title, const QString &example);
Option grammarOption();
Option partialOption();
Trap trapOf(const Request &request);

} // namespace nerode
