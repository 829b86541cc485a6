#include "core/operations/machines/narrate_machines.h"

#include "core/operations/product/narrate_product.h"
#include "core/steps/partition_script.h"
#include "core/text/tr.h"

namespace nerode {

using namespace Qt::StringLiterals;

namespace {

QString wordText(const GraphScript &graph, const TextWord &word)
{
    return shortenedWord(word, graph.script().notation());
}

/// The sentence, and its line.
std::pair<QString, int> describeComposed(const CompositionGraphs &graphs, Composing purpose,
                                         const CompositionStep &step)
{
    if (step.first && step.second) {
        const Label right = graphs.second.label(step.second->symbol);
        const QStringList patterns{Tr::tr("The first takes %1, and the second reads its %2 with %3."),
                                   Tr::tr("The automaton reads %1, and the transducer reads the same %2 with %3."),
                                   Tr::tr("The transducer takes %1, and the automaton reads its %2 with %3.")};
        return {patterns[static_cast<int>(purpose)].arg(graphs.first.symbol(step.first->symbol),
                                                        wordText(graphs.second, right.read),
                                                        graphs.second.symbol(step.second->symbol)),
                2};
    }
    if (step.first) {
        return {Tr::tr("One takes %1, which gives the other nothing to read, so that waits.")
                    .arg(graphs.first.symbol(step.first->symbol)),
                3};
    }
    return {Tr::tr("One takes %1, which needs nothing from the other, so that waits.")
                .arg(graphs.second.symbol(step.second.value_or(Transition()).symbol)),
            4};
}

/// Why two states that shared a block in `before` no longer do.
QString whyApart(const GraphScript &graph, const Partition &before, State one, State other)
{
    const std::span<const Arc> arcs = graph.nfa().arcs(one);
    const auto [first, second] =
        std::ranges::mismatch(arcs, graph.nfa().arcs(other), [&](const Arc &left, const Arc &right) {
            return before.blockOf[left.target] == before.blockOf[right.target];
        });
    graph.mark({one, first->symbol, first->target});
    graph.mark({other, second->symbol, second->target});
    return Tr::tr("On %1, %2 goes into block %3, but %4 into block %5.")
        .arg(wordText(graph, graph.label(first->symbol).read), graph.name(one),
             graph.script().blockName(before.blockOf[first->target]), graph.name(other),
             graph.script().blockName(before.blockOf[second->target]));
}

void narrateRound(const GraphScript &input, PartitionScript &blocks, const Partition &before, const Partition &after,
                  std::size_t round)
{
    const Rows<State> members = after.members();
    for (std::size_t index = before.blockCount; index < after.blockCount; ++index) {
        const std::span<const State> leaving = members[index];
        const QString reason =
            whyApart(input, before, members[indexOf(before.blockOf[leaving.front()])].front(), leaving.front());
        std::ranges::for_each(leaving, [&](State state) { blocks.move(state, idAt<Block>(index)); });
        input.mark(leaving, Emphasis::Primary);
        input.script().say({Tr::tr("Round %1.").arg(round), reason,
                            Tr::tr("So %1 splits off.").arg(blocks.describe(idAt<Block>(index)))},
                           2);
    }
}

class ShepherdsonNarrator
{
public:
    ShepherdsonNarrator(const GraphScript &input, const GraphScript &dfa, const Rows<State> &tables)
        : m_input(&input)
        , m_dfa(&dfa)
        , m_tables(&tables)
        , m_returning(returningStates(input.machine()))
    {
        QStringList titles{Tr::tr("State"), Tr::tr("A prefix"), Tr::tr("The head first leaves it in")};
        for (const State state : m_returning) {
            titles.append(Tr::tr("If it comes back in %1, it leaves in").arg(input.name(state)));
        }
        m_table = input.script().addView(
            {.kind = ViewKind::Table, .title = Tr::tr("Excursions"), .columnTitles = titles, .isWide = true});
    }

    /// Returns what is to be said of it.
    QStringList add(State state, const QString &prefix) const
    {
        const Excursions table = Excursions::of((*m_tables)[indexOf(state)]);
        QStringList cells{m_dfa->rowTitle(state), prefix, m_input->set(table.arrivals)};
        std::ranges::transform(table.exits, std::back_inserter(cells),
                               [this](const auto &exits) { return m_input->set(exits); });
        for (int column = 0; column < cells.size(); ++column) {
            m_input->script().fillCell(m_table, {static_cast<int>(indexOf(state)), column}, {cells[column]});
        }
        m_dfa->add(state);
        m_dfa->setOrigins(state, *m_input, table.arrivals);
        m_input->mark(table.arrivals, Emphasis::Primary);
        if (table.arrivals.empty()) {
            return {Tr::tr("The head never gets past this prefix, so %1 is a trap.").arg(m_dfa->name(state))};
        }
        return {Tr::tr("The head first leaves this prefix in %1.").arg(m_input->list(table.arrivals)),
                (m_dfa->nfa().isFinal(state)
                     ? Tr::tr("With ◁ next, it gets there in a final state, so %1 is final.")
                     : Tr::tr("With ◁ next, it never gets there in a final state, so %1 is not final."))
                    .arg(m_dfa->name(state))};
    }

    void point(State state, Emphasis emphasis) const
    {
        m_dfa->mark(state, emphasis);
        m_input->script().change(m_table, change::MarkCell{{static_cast<int>(indexOf(state)), 0}, emphasis});
    }

private:
    const GraphScript *m_input;
    const GraphScript *m_dfa;
    const Rows<State> *m_tables;
    std::vector<State> m_returning;
    ViewId m_table{};
};

} // namespace

void narrateComposition(const CompositionGraphs &graphs, Composing purpose, const Rows<State> &pairs,
                        std::span<const CompositionStep> steps)
{
    const auto &[first, second, result] = graphs;
    Script &script = result.script();
    const bool hasFinals = traitsOf(script.view(result.view()).diagram->kind()).hasFinalStates;
    const QString ending =
        hasFinals ? finalityRule(Connective::Intersection) : Tr::tr("the result is a Mealy machine again");
    const QStringList titles{Tr::tr("Composition"), Tr::tr("The image of a language"),
                             Tr::tr("The preimage of a language")};
    script.setPseudocode(
        titles[static_cast<int>(purpose)],
        {Tr::tr("start ← the pairs of initial states"), Tr::tr("for each pair (p, q), in the order found:"),
         Tr::tr("  both move, if q reads what p gives"), Tr::tr("  p moves alone, if it gives nothing"),
         Tr::tr("  q moves alone, if it reads nothing"), ending});
    StateFlags isFound(pairs.size());
    const auto find = [&](State pair) {
        result.add(pair);
        isFound[pair] = true;
        result.setOrigins(pair, graphs.first, pairs[indexOf(pair)].first(1));
        result.setOrigins(pair, graphs.second, pairs[indexOf(pair)].last(1));
    };
    std::ranges::for_each(result.nfa().initials(), find);
    result.mark(result.nfa().initials(), Emphasis::Primary);
    script.say(
        pairs.size() == 0
            ? Tr::tr("One of the automata has no initial state, so there is no pair to start from.")
            : Tr::tr("The two run side by side, starting together in %1.").arg(result.list(result.nfa().initials())),
        0);
    for (const CompositionStep &step : steps) {
        if (!isFound[step.target]) {
            find(step.target);
        }
        result.add(step.source, step.label, step.target);
        result.mark({step.source, Symbol{}, step.target});
        result.mark(step.target, Emphasis::Primary);
        first.mark(pairs[indexOf(step.target)][0], Emphasis::Primary);
        second.mark(pairs[indexOf(step.target)][1], Emphasis::Primary);
        if (step.first) {
            first.mark(*step.first);
        }
        if (step.second) {
            second.mark(*step.second);
        }
        const auto [sentence, line] = describeComposed(graphs, purpose, step);
        script.say({sentence,
                    Tr::tr("So %1 goes to %2 with %3.")
                        .arg(result.name(step.source), result.name(step.target), result.labelText(step.label))},
                   line);
    }
    script.say(
        Tr::tr("No other pair can be reached. The product has %n state(s), and %1.", nullptr, plural(pairs.size()))
            .arg(ending),
        5);
}

void narrateToMealy(const GraphScript &moore, const GraphScript &mealy)
{
    Script &script = moore.script();
    script.setPseudocode(
        Tr::tr("From Moore to Mealy"),
        {Tr::tr("keep the states"), Tr::tr("for each state q:"), Tr::tr("  each transition into q writes q’s output")});
    std::ranges::for_each(mealy.nfa().states(), [&](State state) { mealy.add(state); });
    script.say(Tr::tr("The states stay. Their outputs move onto the transitions that enter them."), 0);
    const auto entering = Rows<Transition>::grouped(mealy.nfa().stateCount(), [&](const auto &add) {
        std::ranges::for_each(mealy.nfa().transitions(),
                              [&](const Transition &each) { add(indexOf(each.target), each); });
    });
    for (const State state : mealy.nfa().states()) {
        for (const Transition &transition : entering[indexOf(state)]) {
            mealy.add(transition);
            mealy.mark(transition);
            moore.mark(transition);
        }
        moore.mark(state, Emphasis::Primary);
        mealy.mark(state, Emphasis::Primary);
        const QString pattern = entering[indexOf(state)].empty()
            ? Tr::tr("No transition enters %1, so none writes its output, %2.")
            : Tr::tr("The output of %1 is %2, so each transition into it writes that.");
        script.say(pattern.arg(moore.name(state), wordText(moore, moore.machine().outputs[state])), 2);
    }
}

void narrateToMoore(const GraphScript &mealy, const GraphScript &moore, const Rows<State> &origins)
{
    Script &script = mealy.script();
    script.setPseudocode(Tr::tr("From Mealy to Moore"),
                         {Tr::tr("start in a copy with no output"), Tr::tr("for each copy, and each transition:"),
                          Tr::tr("  copy its target for its output, if new"),
                          Tr::tr("  go to the copy with that output")});
    const auto add = [&](State state) {
        moore.add(state);
        moore.setOrigins(state, mealy, origins[indexOf(state)]);
    };
    add(State{0});
    script.say(Tr::tr("A state needs a copy for each output with which it is entered. At the start nothing is written, "
                      "so %1 has no output.")
                   .arg(moore.name(State{0})),
               0);
    std::size_t foundCount = 1;
    for (const Transition &transition : moore.nfa().transitions()) {
        const auto [source, symbol, target] = transition;
        const bool isNew = indexOf(target) == foundCount;
        if (isNew) {
            add(target);
            ++foundCount;
        }
        const State original = origins[indexOf(target)].front();
        moore.add(transition);
        moore.mark(transition);
        moore.mark(target, Emphasis::Primary);
        mealy.mark({origins[indexOf(source)].front(), symbol, original});
        const QString movement = Tr::tr("On %1, %2 goes to %3 and writes %4.")
                                     .arg(moore.symbol(symbol), mealy.name(origins[indexOf(source)].front()),
                                          mealy.name(original), wordText(moore, moore.machine().outputs[target]));
        script.say({movement,
                    (isNew ? Tr::tr("That takes a new copy, %1.") : Tr::tr("The copy %1 has that output already."))
                        .arg(moore.name(target))},
                   isNew ? 2 : 3);
    }
}

void narrateMachineRounds(const GraphScript &input, const GraphScript &result, const Rows<State> &members,
                          std::span<const Partition> rounds)
{
    Script &script = input.script();
    script.setPseudocode(Tr::tr("Minimizing by rounds"),
                         {Tr::tr("group the states by their outputs"), Tr::tr("repeat until nothing splits:"),
                          Tr::tr("  split by the blocks that symbols lead to"),
                          Tr::tr("merge each block into one state")});
    result.hide();
    PartitionScript blocks(input, rounds.front());
    script.say(input.machine().kind == MachineKind::Moore
                   ? Tr::tr("States start in one block if they have the same output, and read the same symbols.")
                   : Tr::tr("States start in one block if they write the same for each symbol."),
               0);
    for (std::size_t round = 1; round < rounds.size(); ++round) {
        narrateRound(input, blocks, rounds[round - 1], rounds[round], round);
    }
    result.show();
    result.addAll();
    for (const State state : result.nfa().states()) {
        result.setOrigins(state, input, members[indexOf(state)]);
        script.change(result.view(), change::SetBlock{drawnId(state), blocks.blockOf(members[indexOf(state)].front())});
    }
    script.say(
        {Tr::tr("Round %1 splits nothing.").arg(rounds.size() - 1),
         Tr::tr("Each block becomes one state, which makes %n state(s).", nullptr, plural(result.nfa().stateCount()))},
        3);
}

void narrateShepherdson(const GraphScript &input, const GraphScript &dfa, const Rows<State> &tables,
                        std::span<const ProductStep> steps)
{
    Script &script = input.script();
    script.setPseudocode(Tr::tr("Shepherdson’s construction"),
                         {Tr::tr("start ← the table of the prefix ▷"), Tr::tr("for each table, and each symbol c:"),
                          Tr::tr("  follow the head on c; the table says"),
                          Tr::tr("    how it returns from a move left"), Tr::tr("  add the new table, if it is new"),
                          Tr::tr("the tables are the states of a DFA")});
    const ShepherdsonNarrator narrator(input, dfa, tables);
    script.say(QStringList{Tr::tr("All that matters of a prefix is how the head leaves it: at first, and after coming "
                                  "back in each state. The first prefix is ▷.")}
                   + narrator.add(State{0}, u"▷"_s),
               0);
    std::vector<Word> prefixes(1);
    for (const ProductStep &step : steps) {
        const auto [source, symbol, target] = step.transition;
        const bool isNew = indexOf(target) == prefixes.size();
        Word longer = prefixes[indexOf(source)];
        longer.push_back(symbol);
        const QString prefix = u'▷' + dfa.word(longer);
        if (isNew) {
            prefixes.push_back(longer);
        }
        const QString pattern = isNew ? Tr::tr("From %1, read %2. The prefix %3 has a new table, %4.")
                                      : Tr::tr("From %1, read %2. The prefix %3 has the table of %4.");
        const QStringList sentences =
            QStringList{pattern.arg(dfa.name(source), dfa.symbol(symbol), prefix, dfa.name(target))}
            + (isNew ? narrator.add(target, prefix) : QStringList());
        dfa.add(step.transition);
        dfa.mark(step.transition);
        narrator.point(source, Emphasis::Secondary);
        narrator.point(target, Emphasis::Primary);
        script.say(sentences, isNew ? 4 : 2);
    }
    script.say(Tr::tr("No other table comes up. The DFA has %n state(s).", nullptr, plural(tables.size())), 5);
}

} // namespace nerode
