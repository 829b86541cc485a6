#include "core/analysis/diagnosis.h"

#include "core/algorithms/graph/reachability.h"
#include "core/text/tr.h"

#include <algorithm>

namespace nerode {
namespace {

/// Each of its functions gives a finding with no sentence if there is nothing to say.
class Examiner
{
public:
    Examiner(const Diagram &diagram, const CompiledDiagram &compiled, const Notation &notation)
        : m_diagram(&diagram)
        , m_compiled(&compiled)
        , m_notation(&notation)
    {}

    Finding initials() const
    {
        Finding finding{Finding::Topic::Initials};
        finding.states = statesWhere([this](State state) { return nfa().isInitial(state); });
        if (finding.states.empty()) {
            finding.sentence = Tr::tr("No state is initial.");
        } else if (finding.states.size() > 1) {
            finding.sentence = Tr::tr("Several states are initial: %1.").arg(list(finding.states));
        }
        return finding;
    }

    Finding epsilonMoves() const
    {
        Finding finding{Finding::Topic::EpsilonMoves};
        finding.edges = edgesWhere([](const Label &label) { return label.read.empty(); });
        if (!finding.edges.empty()) {
            const EdgeKey first = *finding.edges.begin();
            finding.sentence =
                Tr::tr("%1 goes to %2 on %3.").arg(name(first.from), name(first.to), m_notation->emptyWord)
                + others(finding.edges.size());
        }
        return finding;
    }

    Finding wordLabels() const
    {
        const auto isWord = [](const Label &label) { return label.read.size() > 1; };
        Finding finding{Finding::Topic::WordLabels};
        finding.edges = edgesWhere(isWord);
        if (!finding.edges.empty()) {
            const EdgeKey first = *finding.edges.begin();
            const TextWord &word = std::ranges::find_if(m_diagram->findEdge(first)->labels, isWord)->read;
            finding.sentence =
                Tr::tr("%1 reads the word %2 in one transition.").arg(name(first.from), m_notation->word(word))
                + others(finding.edges.size());
        }
        return finding;
    }

    Finding choices() const
    {
        Finding finding{Finding::Topic::Choices};
        std::size_t count = 0;
        for (const StateId id : m_diagram->stateIds()) {
            for (const auto &[symbol, edges] : edgesBySymbol(id)) {
                if (edges.size() < 2) {
                    continue;
                }
                finding.states.insert(finding.states.end(), id);
                finding.edges.insert(edges.begin(), edges.end());
                if (++count == 1) {
                    finding.sentence = Tr::tr("%1 has %n transition(s) on %2.", nullptr, plural(edges.size()))
                                           .arg(name(id), symbolText(nfa().alphabet().text(symbol)));
                }
            }
        }
        finding.sentence += others(count);
        return finding;
    }

    Finding gaps() const
    {
        Finding finding{Finding::Topic::Gaps};
        finding.states = statesWhere([this](State state) { return !nfa().isCompleteAt(state); });
        if (finding.states.empty()) {
            return finding;
        }
        const StateId first = *finding.states.begin();
        QStringList missing;
        for (const Symbol symbol : nfa().alphabet().symbols()) {
            if (nfa().arcs(m_compiled->stateOf(first), symbol).empty()) {
                missing.append(symbolText(nfa().alphabet().text(symbol)));
            }
        }
        finding.sentence = Tr::tr("%1 lacks a transition on %2.").arg(name(first), listText(missing));
        if (finding.states.size() > 1) {
            finding.sentence +=
                u' ' + Tr::tr("%Ln other state(s) lack one too.", nullptr, plural(finding.states.size() - 1));
        }
        return finding;
    }

    Finding unreachable(Budget &budget) const
    {
        const StateFlags isReached = reachableStates(nfa(), budget);
        Finding finding{Finding::Topic::Unreachable};
        finding.states = statesWhere([&](State state) { return !isReached[state]; });
        // With no initial state, that is all there is to say.
        if (!finding.states.empty() && !nfa().initials().empty()) {
            finding.sentence = Tr::tr("Unreachable: %1.").arg(list(finding.states));
        }
        return finding;
    }

    Finding dead(Budget &budget) const
    {
        const StateFlags isLive = liveStates(nfa(), budget);
        Finding finding{Finding::Topic::Dead};
        finding.states = statesWhere([&](State state) { return !isLive[state]; });
        if (finding.states.size() == m_diagram->stateCount()) {
            return {Finding::Topic::Dead, Tr::tr("No state is final.")};
        }
        if (!finding.states.empty()) {
            finding.sentence = Tr::tr("Dead, with no way to a final state: %1.").arg(list(finding.states));
        }
        return finding;
    }

private:
    const Nfa &nfa() const { return m_compiled->nfa(); }
    QString name(StateId id) const { return m_notation->name(m_diagram->state(id).name); }

    QString list(const std::set<StateId> &states) const
    {
        constexpr std::size_t maxNamed = 6;
        QStringList names;
        for (const StateId id : states | std::views::take(states.size() > maxNamed ? maxNamed - 1 : maxNamed)) {
            names.append(name(id));
        }
        if (states.size() > maxNamed) {
            names.append(Tr::tr("%n more", nullptr, plural(states.size() - maxNamed + 1)));
        }
        return listText(names);
    }

    /// What follows the first of so many cases.
    static QString others(std::size_t count)
    {
        return count > 1 ? u' ' + Tr::tr("There are %Ln more like it.", nullptr, plural(count - 1)) : QString();
    }

    template <class Predicate>
    std::set<StateId> statesWhere(const Predicate &holds) const
    {
        std::set<StateId> states;
        for (const StateId id : m_diagram->stateIds()) {
            if (holds(m_compiled->stateOf(id))) {
                states.insert(states.end(), id);
            }
        }
        return states;
    }

    template <class Predicate>
    std::set<EdgeKey> edgesWhere(const Predicate &holds) const
    {
        std::set<EdgeKey> edges;
        m_diagram->visitTransitions([&](EdgeKey key, const Label &label) {
            if (holds(label)) {
                edges.insert(edges.end(), key);
            }
        });
        return edges;
    }

    /// Only transitions on one symbol count.
    std::map<Symbol, std::vector<EdgeKey>> edgesBySymbol(StateId id) const
    {
        std::map<Symbol, std::vector<EdgeKey>> edges;
        for (const Arc &arc : nfa().arcs(m_compiled->stateOf(id))) {
            if (arc.symbol != epsilon && m_compiled->isDrawn(arc.target)) {
                edges[arc.symbol].push_back({id, m_compiled->idOf(arc.target)});
            }
        }
        return edges;
    }

    const Diagram *m_diagram;
    const CompiledDiagram *m_compiled;
    const Notation *m_notation;
};

} // namespace

AutomatonClass classOf(const Diagram &diagram, const Nfa &compiled)
{
    if (compiled.hasEpsilonMoves()) {
        return AutomatonClass::EpsilonNfa;
    }
    if (!compiled.isDeterministic() || diagram.hasWordLabels()) {
        return AutomatonClass::Nfa;
    }
    return compiled.isComplete() ? AutomatonClass::CompleteDfa : AutomatonClass::PartialDfa;
}

std::vector<Finding> diagnose(const Diagram &diagram, const CompiledDiagram &compiled, const Notation &notation,
                              Budget &budget)
{
    const Examiner examiner(diagram, compiled, notation);
    const AutomatonClass kind = classOf(diagram, compiled.nfa());
    std::vector<Finding> findings;
    if (kind == AutomatonClass::PartialDfa) {
        findings.push_back(examiner.gaps());
    } else if (kind != AutomatonClass::CompleteDfa) {
        findings = {examiner.initials(), examiner.epsilonMoves(), examiner.wordLabels(), examiner.choices()};
    }
    findings.push_back(examiner.unreachable(budget));
    findings.push_back(examiner.dead(budget));
    std::erase_if(findings, [](const Finding &finding) { return finding.sentence.isEmpty(); });
    return findings;
}

} // namespace nerode
