#include "tests/support/workloads.h"

#include "core/formats/words/word_list.h"
#include "core/model/automata/compiled_diagram.h"
#include "core/operations/catalog.h"

using namespace Qt::StringLiterals;

namespace nerode::test {

QStringList randomWords(std::size_t count, std::size_t letterCount)
{
    Random random(1);
    QStringList words(static_cast<qsizetype>(count));
    for (QString &word : words) {
        for (std::size_t length = 3 + pick(random, 10); length > 0; --length) {
            word += QChar(static_cast<char16_t>(u'a' + pick(random, letterCount)));
        }
    }
    return words;
}

Nfa trieOf(const QStringList &words)
{
    Budget budget;
    return *readWordList(words.join(u'\n'), budget).subject.diagram().packedNfa();
}

Nfa searchFor(const QStringList &words)
{
    const Alphabet alphabet = trieOf(words).alphabet();
    StateFlags finals(1);
    std::vector<Transition> transitions;
    for (const Symbol symbol : alphabet.symbols()) {
        transitions.push_back({State{0}, symbol, State{0}});
    }
    for (const QString &word : words) {
        State last{0};
        for (const std::string &letter : alphabet.split(word.toStdString())) {
            transitions.push_back({last, alphabet.find(letter).value_or(epsilon), finals.append(false)});
            last = transitions.back().target;
        }
        finals[last] = true;
    }
    return {alphabet, {State{0}}, std::move(finals), transitions};
}

Nfa thompsonOf(const QString &expression)
{
    Budget budget;
    return CompiledDiagram(resultOf(u"thompson"_s, {}, {{u"expression"_s, expression}}), budget).nfa();
}

Nfa fibonacciCycle(std::size_t length)
{
    std::string word = "01";
    for (std::string before = "0"; word.size() < length;) {
        std::swap(word, before);
        word.insert(0, before);
    }
    StateFlags finals;
    std::vector<Transition> transitions;
    for (const char digit : word) {
        const State state = finals.append(digit == '1');
        transitions.push_back({state, Symbol{0}, idAt<State>(finals.size() % word.size())});
    }
    return {Alphabet({"a"}), {State{0}}, std::move(finals), transitions};
}

Nfa chainOf(std::size_t length)
{
    return trieOf({QString(static_cast<qsizetype>(length) - 1, u'a')});
}

Nfa denseNfa(std::size_t stateCount, std::size_t transitionsPerStateAndLetter, Random &random)
{
    std::set<Transition> transitions;
    for (const Symbol symbol : firstIds<Symbol>(2)) {
        while (transitions.size() < (indexOf(symbol) + 1) * stateCount * transitionsPerStateAndLetter) {
            transitions.insert({idAt<State>(pick(random, stateCount)), symbol, idAt<State>(pick(random, stateCount))});
        }
    }
    StateFlags finals;
    while (finals.size() < stateCount) {
        finals.append(finals.size() % 2 == 0);
    }
    return {Alphabet({"a", "b"}), {State{0}}, std::move(finals), std::vector(transitions.begin(), transitions.end())};
}

Diagram packedDiagram(Nfa nfa)
{
    const Properties properties{nfa.alphabet(), {}, {}};
    Diagram diagram(share(std::move(nfa)), numbering("q"));
    diagram.apply(properties);
    return diagram;
}

Diagram resultOf(const QString &operation, const std::vector<Operand> &operands, const OptionValues &options,
                 Budget &budget)
{
    const Outcome outcome = perform(*findOperation(operation), {operands, options}, budget);
    const auto *automaton = std::get_if<NamedAutomaton>(&outcome.result);
    return automaton != nullptr ? automaton->toDiagram(budget) : Diagram();
}

} // namespace nerode::test
