#include <nerode/nerode.h>

#include <iostream>

int main()
{
    using nerode::Automaton;
    const Automaton nfa = Automaton::fromText("(a|b)*abb", "regex");
    const Automaton dfa = Automaton::fromText(Automaton::make("minimize", {nfa}).toText("dot"));
    std::cout << dfa.stateCount() << dfa.accepts({"a", "b", "b"}) << Automaton::ask("equivalent", {nfa, dfa});
}
