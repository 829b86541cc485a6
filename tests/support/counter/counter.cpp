#include "tests/support/counter/counter.h"

#include "core/kinds/faults.h"
#include "core/kinds/run_script.h"
#include "core/model/automata/machine.h"

namespace nerode::test {

using namespace Qt::StringLiterals;

namespace {

constexpr std::size_t testField = 0;
constexpr std::size_t changeField = 1;
constexpr std::size_t maxMoves = 10'000;

/// Where a run is. A counter is the place of a head on a blank tape, so Right adds 1 to it.
class Configuration
{
public:
    Configuration(const Machine &machine, const Properties &properties, TextWord word)
        : m_machine(&machine)
        , m_needsZeros(std::get<std::string>(properties.setting("acceptance")) == "zero")
        , m_word(std::move(word))
        , m_state(machine.nfa.initials().empty() ? noState : machine.nfa.initials().front())
        , m_counters(properties.tapeCount())
    {
        m_counters.front() = std::get<TextWord>(properties.setting("preset")).size();
    }

    State state() const { return m_state; }
    std::size_t position() const { return m_position; }
    const std::vector<std::size_t> &counters() const { return m_counters; }

    bool accepts() const
    {
        const bool areZero = std::ranges::count(m_counters, 0U) == std::ssize(m_counters);
        return m_state != noState && m_machine->nfa.isFinal(m_state) && m_position == m_word.size()
            && (areZero || !m_needsZeros);
    }

    /// The transition to take, or null if the machine halts. One that reads a symbol comes before one that does not.
    const Arc *nextArc() const
    {
        if (m_state == noState || accepts()) {
            return nullptr;
        }
        const Arc *idle = nullptr;
        for (const Arc &arc : m_machine->nfa.arcs(m_state)) {
            const Label &label = m_machine->labelOf(arc);
            if (allows(label) && !label.read.empty()) {
                return &arc;
            }
            idle = idle == nullptr && allows(label) ? &arc : idle;
        }
        return idle;
    }

    void take(const Arc &arc)
    {
        const Label &label = m_machine->labelOf(arc);
        m_state = arc.target;
        m_position += label.read.size();
        for (std::size_t index = 0; index < m_counters.size(); ++index) {
            const HeadMove change = label.moves(changeField)[index];
            m_counters[index] += change == HeadMove::Right ? 1 : 0;
            m_counters[index] -= change == HeadMove::Left && m_counters[index] > 0 ? 1U : 0U;
        }
    }

private:
    bool allows(const Label &label) const
    {
        const auto passes = [](const std::string &test, std::size_t value) {
            return test == "*" || (test == "0") == (value == 0);
        };
        return std::ranges::equal(label.read,
                                  m_word | std::views::drop(m_position) | std::views::take(label.read.size()))
            && std::ranges::equal(label.word(testField), m_counters, passes);
    }

    const Machine *m_machine;
    bool m_needsZeros;
    TextWord m_word;
    State m_state;
    std::size_t m_position = 0;
    std::vector<std::size_t> m_counters;
};

class CounterRun : public Run
{
public:
    CounterRun(Script &script, const Machine &machine, const std::shared_ptr<const Diagram> &diagram,
               const TextWord &word)
        : m_now(machine, diagram->properties(), word)
        , m_stage(script, diagram, word, word)
        , m_views{m_stage.graph(), {{RunView::Role::Input, m_stage.tape()}}}
    {
        for (std::size_t number = 1; number <= m_now.counters().size(); ++number) {
            const ViewId view = script.addView({.kind = ViewKind::Tape, .title = u"Counter %1"_s.arg(number)});
            m_views.others.push_back({RunView::Role::Storage, view});
        }
    }

    RunViews views() const override { return m_views; }
    bool isOver() const override { return m_hasStarted && m_now.nextArc() == nullptr; }

    void step() override
    {
        Script &script = m_stage.script();
        if (std::exchange(m_hasStarted, true)) {
            const Arc &arc = *m_now.nextArc();
            m_stage.mark(m_now.state(), arc.target);
            m_now.take(arc);
        }
        if (m_now.state() == noState) {
            script.say(u"No state is initial."_s);
            return;
        }
        m_stage.mark(m_now.state());
        if (m_now.position() > 0) {
            m_stage.moveHead(m_now.position() - 1, 1, m_stage.name(m_now.state()));
        }
        QStringList values;
        for (const std::size_t value : m_now.counters()) {
            values.append(QString::number(value));
            script.fillCell(m_views.others.at(static_cast<std::size_t>(values.size())).id, {0, 0}, {values.last()});
        }
        script.say(u"In %1 with %2."_s.arg(m_stage.name(m_now.state()), values.join(u", ")));
    }

private:
    Configuration m_now;
    RunScript m_stage;
    RunViews m_views;
    bool m_hasStarted = false;
};

class CounterRunner : public Runner
{
public:
    CounterRunner(const std::shared_ptr<const Diagram> &diagram, Budget &budget)
        : m_diagram(diagram)
        , m_machine(Machine::of(*diagram, budget))
    {}

    RunResult decide(const TextWord &word, Budget &budget) const override
    {
        Configuration now(m_machine, m_diagram->properties(), word);
        for (std::size_t moves = 0; moves < maxMoves; ++moves) {
            const Arc *arc = now.nextArc();
            if (arc == nullptr) {
                return {acceptedIf(now.accepts())};
            }
            now.take(*arc);
            budget.spend(16);
        }
        return {RunOutcome::Undecided, {}, u"It was stopped after %1 moves."_s.arg(maxMoves)};
    }

    std::unique_ptr<Run> start(Script &script, const TextWord &word) const override
    {
        return std::make_unique<CounterRun>(script, m_machine, m_diagram, word);
    }

    /// It looks only among the first hundred words.
    std::vector<TextWord> shortestWords(std::size_t count, Budget &budget) const override
    {
        std::vector<TextWord> tried(1);
        std::vector<TextWord> accepted;
        for (std::size_t index = 0; index < std::min<std::size_t>(tried.size(), 100) && accepted.size() < count;
             ++index) {
            const TextWord word = tried[index];
            if (decide(word, budget).isAccepted()) {
                accepted.push_back(word);
            }
            for (const std::string &symbol : m_machine.inputs.texts()) {
                tried.emplace_back(word).push_back(symbol);
            }
        }
        return accepted;
    }

private:
    std::shared_ptr<const Diagram> m_diagram;
    Machine m_machine;
};

KindSchema counterSchema()
{
    const std::vector<MoveName> changes{{HeadMove::Right, "increment", "+", "up"},
                                        {HeadMove::Left, "decrement", "-", "down"},
                                        {HeadMove::Stay, "keep", "=", "nowhere"}};
    const SettingSchema::Choice acceptances{{"final-state", "In a final state"}, {"zero", "With all counters at 0"}};
    return {.id = "counter",
            .fields = {{.key = "test", .separator = ", ", .isPerTape = true, .filler = "*"},
                       {.key = "change", .separator = " → ", .moves = changes, .isPerTape = true}},
            .settings = {{"counters", "Counters", SettingSchema::Count{1, 4}, 1},
                         {"acceptance", "Accepts", acceptances, std::string("final-state")},
                         {"preset", "Tallies on the first counter", SettingSchema::Word(), TextWord()}},
            .tapeCountKey = "counters",
            .listSeparator = ';',
            .texts = {.description = "on %1 with %2 count %3",
                      .missingFields = "Add the test and the change, as in a, * → +.",
                      .missingFieldsInCell = "Add the test and the change, as in q1, * → +."}};
}

std::vector<Finding> faultsOfCounterMachine(const Diagram &diagram, const Notation &notation)
{
    return Faults(diagram, notation).requireOneInitial().take();
}

} // namespace

MachineKind counterKind()
{
    static const KindSchema schema = counterSchema();
    return MachineKind(schema);
}

KindDefinition counterDefinition()
{
    return {.kind = counterKind(),
            .title = u"Counter machine"_s,
            .pluralTitle = u"counter machines"_s,
            .summary = u"A label such as a, 0 → + reads a if the counter is 0, and adds 1 to it."_s,
            .labelHint = u"Type a symbol, a test and a change, as in a, * → +; b, p → -"_s,
            .cellHint = u"Type a state, a test and a change into a cell, as in q1, * → +."_s,
            .faultsOf = faultsOfCounterMachine,
            .runnerOf = makeRunner<CounterRunner>,
            .jflap = JflapNames{u"counter"_s, {u"test"_s, u"change"_s}}};
}

} // namespace nerode::test
