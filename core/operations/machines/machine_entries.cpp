#include "core/algorithms/transduce/output_run.h"
#include "core/algorithms/transduce/sequential.h"
#include "core/algorithms/transduce/transducer.h"
#include "core/analysis/outputs.h"
#include "core/formats/json/json_object.h"
#include "core/kinds/kind_rules.h"
#include "core/model/automata/name_order.h"
#include "core/operations/answers.h"
#include "core/operations/entries.h"
#include "core/operations/machines/narrate_machines.h"
#include "core/operations/prepare.h"
#include "core/text/syntax/label_syntax.h"
#include "core/text/syntax/map_syntax.h"
#include "core/text/tr.h"

#include <QJsonArray>

namespace nerode {

using namespace Qt::StringLiterals;

namespace {

NamedAutomaton validMachine(Context &context, std::size_t index = 0)
{
    const Operand &operand = context.request().operands.at(index);
    requireValid(*operand.diagram, operand.name, context.request().notation);
    return NamedAutomaton::machineFrom(operand.diagram, context.budget());
}

NamedAutomaton freshMachine(Machine machine)
{
    const std::shared_ptr<const Machine> shared = share(std::move(machine));
    return NamedAutomaton::fresh(nfaOf(shared)).dressed(shared);
}

NamedAutomaton transducerFrom(const NamedAutomaton &input, Budget &budget)
{
    return input.extendedTo(asTransducer(*input.machine(), budget), "start");
}

NamedAutomaton transducerInput(Context &context)
{
    Budget &budget = context.budget();
    return transducerFrom(NamedAutomaton::machineFrom(context.request().operands.front().diagram, budget), budget);
}

NamedAutomaton noteChains(const NamedAutomaton &input, Machine spelled, const QString &name, Context &context)
{
    if (spelled.nfa.stateCount() > input.stateCount()) {
        context.note(Tr::tr("Labels of %1 that are words were taken one symbol at a time.").arg(name));
    }
    return input.extendedTo(std::move(spelled), "m");
}

NamedAutomaton namedPairs(const NamedAutomaton &first, const NamedAutomaton &second, const Nfa &nfa,
                          const Rows<State> &pairs)
{
    return namedTuples({first, second}, {nfa, pairs}).automaton;
}

bool writesOneSymbolAStep(const NamedAutomaton &input)
{
    const Machine &machine = *input.machine();
    return machine.kind == MachineKind::Mealy && machine.isDeterministic()
        && std::ranges::all_of(machine.labels, [](const Label &label) { return label.write.size() == 1; });
}

/// A result that has next to no transitions is else a riddle.
void noteUnreadSymbols(const Alphabet &given, std::size_t giver, const Alphabet &read, Context &context)
{
    std::vector<std::string> unread;
    std::ranges::copy_if(given.texts(), std::back_inserter(unread),
                         [&read](const std::string &text) { return !read.find(text); });
    if (!unread.empty()) {
        context.note(Tr::tr("Of the symbols that come from %1, %2 does not read %3.")
                         .arg(context.operandName(giver), context.operandName(1 - giver),
                              alphabetText(Alphabet(std::move(unread)))));
    }
}

Result runCompose(Context &context)
{
    std::vector<NamedAutomaton> parts;
    for (const Operand &operand : context.request().operands) {
        parts.push_back(NamedAutomaton::machineFrom(operand.diagram, context.budget()));
    }
    noteUnreadSymbols(parts[0].machine()->outputAlphabet(), 0, parts[1].machine()->inputs, context);
    const bool areMealy = std::ranges::all_of(parts, writesOneSymbolAStep);
    for (std::size_t index = 0; index < parts.size() && !areMealy; ++index) {
        const NamedAutomaton input = transducerFrom(parts[index], context.budget());
        parts[index] =
            noteChains(input, spelledOut(*input.machine(), index == 0 ? Side::Output : Side::Input, context.budget()),
                       context.operandName(index), context);
    }
    std::vector<CompositionStep> steps;
    Composition composed = compose(*parts[0].machine(), *parts[1].machine(), context.budget(), context.recorder(steps),
                                   areMealy ? MachineKind::Mealy : MachineKind::Transducer);
    const std::shared_ptr<const Machine> machine = share(std::move(composed.machine));
    NamedAutomaton result = namedPairs(parts[0], parts[1], machine->nfa, composed.pairs).dressed(machine);
    if (context.script() != nullptr) {
        const auto [first, second] = operandGraphs(parts[0], parts[1], context);
        narrateComposition({first, second, growingResult(result, context)}, Composing::Transducers, composed.pairs,
                           steps);
    }
    return result;
}

/// The language goes in at one side of the transducer, and the result comes out at the other.
template <Side resultSide>
Result runTransfer(Context &context)
{
    constexpr bool isImage = resultSide == Side::Output;
    Budget &budget = context.budget();
    const NamedAutomaton input = transducerInput(context);
    const NamedAutomaton transducer =
        noteChains(input, spelledOut(*input.machine(), budget), context.operandName(0), context);
    const NamedAutomaton language = context.input(1);
    if (isImage) {
        noteUnreadSymbols(language.alphabet(), 1, input.machine()->inputs, context);
    } else {
        noteUnreadSymbols(input.machine()->outputAlphabet(), 0, language.alphabet(), context);
    }
    const Machine copier = identityOn(*language.nfa(), budget);
    std::vector<CompositionStep> steps;
    const Composition composed = isImage ? compose(copier, *transducer.machine(), budget, context.recorder(steps))
                                         : compose(*transducer.machine(), copier, budget, context.recorder(steps));
    const Nfa projected = projection(composed.machine, resultSide, budget)
                              .over(isImage ? input.machine()->outputAlphabet() : input.alphabet());
    const NamedAutomaton &first = isImage ? language : transducer;
    const NamedAutomaton &second = isImage ? transducer : language;
    NamedAutomaton result = namedPairs(first, second, projected, composed.pairs);
    if (Script *script = context.script()) {
        for (CompositionStep &step : steps) {
            step.label = Label{wordOn(resultSide, step.label)};
            if (std::optional<Transition> &copied = isImage ? step.first : step.second) {
                const TextWord &read = copier.labels[copied->symbol].read;
                copied->symbol = read.empty() ? epsilon : language.alphabet().find(read.front()).value_or(epsilon);
            }
        }
        const QStringList titles{Tr::tr("Language: %1").arg(context.operandName(1)),
                                 Tr::tr("Transducer: %1").arg(context.operandName(0))};
        const CompositionGraphs graphs{{*script, first, titles[isImage ? 0 : 1]},
                                       {*script, second, titles[isImage ? 1 : 0]},
                                       growingResult(result, context)};
        narrateComposition(graphs, isImage ? Composing::Image : Composing::Preimage, composed.pairs, steps);
    }
    return result;
}

Result runInvert(Context &context)
{
    const NamedAutomaton input = transducerInput(context);
    return input.extendedTo(inverse(*input.machine(), context.budget()), "m");
}

template <Side side>
Result runProjection(Context &context)
{
    const NamedAutomaton input = transducerInput(context);
    return input.extended(share(projection(*input.machine(), side, context.budget())), "m");
}

QString morphismText(const Morphism &morphism)
{
    std::vector<std::string> symbols;
    std::ranges::copy(morphism | std::views::keys, std::back_inserter(symbols));
    sortNames(symbols);
    QStringList items;
    for (const std::string &symbol : symbols) {
        items.append(QString::fromStdString(symbol) + u'=' + editableLabel({morphism.at(symbol)}, {}));
    }
    return items.join(u", ");
}

Result runDecompose(Context &context)
{
    const NamedAutomaton input = transducerInput(context);
    Decomposition parts = decompose(*input.machine());
    const QStringList lines{u"T(x) = g(h⁻¹(x) ∩ R)"_s, u"h: "_s + morphismText(parts.read),
                            u"g: "_s + morphismText(parts.write)};
    context.note(Tr::tr("With R this language, the outputs for x are g(h⁻¹(x) ∩ R)."));
    std::ranges::for_each(lines.mid(1), [&](const QString &line) { context.note(line); });
    return input.kept(share(std::move(parts.runs))).annotated(lines.join(u'\n').toStdString());
}

Result runToMealy(Context &context)
{
    const NamedAutomaton input = validMachine(context);
    if (const TextWord &first = input.machine()->outputs[input.nfa()->initials().front()]; !first.empty()) {
        context.note(Tr::tr("A Mealy machine writes nothing before it reads, so each output loses its first part, %1.")
                         .arg(context.request().notation.word(first)));
    }
    NamedAutomaton result = input.extendedTo(toMealy(*input.machine(), context.budget()), "m");
    if (context.script() != nullptr) {
        const auto [before, after] = besideItsResult(input, result, context);
        after.mirror(before);
        narrateToMealy(before, after);
    }
    return result;
}

/// The copies of q are q, q′, q″ and q‴, and then q.4 and so on.
Namer copyNames(const NamedAutomaton &input, const Rows<State> &origins)
{
    static const std::vector<std::string> primes{"", "′", "″", "‴"};
    IdVector<State, std::size_t> counts(input.stateCount());
    IdVector<State, std::string> names;
    for (const State origin : origins.items()) {
        const std::size_t number = counts[origin]++;
        names.append(input.name(origin) + (number < primes.size() ? primes[number] : '.' + std::to_string(number)));
    }
    return [shared = share(std::move(names))](State state) { return (*shared)[state]; };
}

Result runToMoore(Context &context)
{
    const NamedAutomaton input = validMachine(context);
    DerivedMachine made = toMoore(*input.machine(), context.budget());
    const std::shared_ptr<const Machine> machine = share(std::move(made.machine));
    const std::shared_ptr<const Rows<State>> origins = share(std::move(made.origins));
    const Namer namer = copyNames(input, *origins);
    NamedAutomaton result = input.derived(nfaOf(machine), originsIn(origins), namer).dressed(machine);
    if (context.script() != nullptr) {
        const auto [before, after] = besideItsResult(input, result, context);
        narrateToMoore(before, after, *origins);
    }
    return result;
}

Result runOneWay(Context &context)
{
    const NamedAutomaton input = validMachine(context);
    std::vector<ProductStep> steps;
    TupleAutomaton made = oneWay(*input.machine(), context.budget(), context.recorder(steps));
    const std::shared_ptr<const Rows<State>> tables = share(std::move(made.tuples));
    const auto origins = [tables](State state) { return Excursions::of((*tables)[indexOf(state)]).arrivals; };
    NamedAutomaton result = input.derived(share(std::move(made.nfa)), origins, numbering("d"));
    if (context.script() != nullptr) {
        const auto [before, after] = besideItsResult(input, result, context);
        narrateShepherdson(before, after, *tables, steps);
    }
    return result;
}

Result runMorphismTransducer(Context &context)
{
    return freshMachine(transducerOf(parseMorphism(context.text(u"map"_s), {}), context.budget()));
}

Result runSubstitutionTransducer(Context &context)
{
    std::map<std::string, Nfa> languages;
    for (const auto &[symbol, text] : parseAssignments(context.text(u"map"_s))) {
        languages.emplace(symbol, imageLanguage(symbol, text, context));
    }
    return freshMachine(transducerOf(languages, context.budget()));
}

Operation onMachines(const QString &id, const QString &title, const QString &summary, Result (*run)(Context &),
                     KindSet kinds = kindsWithOutput)
{
    return {.id = id, .title = title, .summary = summary, .category = Category::Machine, .run = run, .kinds = kinds};
}

Operation withSecond(KindSet kinds, Operation operation)
{
    operation.operandCount = 2;
    operation.otherKinds = kinds;
    return withWalkthrough(std::move(operation));
}

Operation fromMap(Operation operation, std::vector<Option> options)
{
    operation.operandCount = 0;
    operation.options = std::move(options);
    return operation;
}

} // namespace

Result minimizeMachine(Context &context)
{
    const NamedAutomaton input = validMachine(context);
    const bool goesByRounds = context.script() != nullptr || !context.text(u"algorithm"_s).isEmpty();
    std::vector<Partition> rounds;
    const Partition blocks = goesByRounds
        ? equivalentStatesByRounds(*input.machine(), context.budget(), context.recorder(rounds))
        : equivalentStates(*input.machine(), context.budget());
    DerivedMachine merged = mergeStates(*input.machine(), blocks, context.budget());
    if (merged.origins.itemCount() < input.stateCount()) {
        context.note(Tr::tr("Removed %n unreachable state(s).", nullptr,
                            plural(input.stateCount() - merged.origins.itemCount())));
    }
    const std::shared_ptr<const Machine> machine = share(std::move(merged.machine));
    const std::shared_ptr<const Rows<State>> members = share(std::move(merged.origins));
    const Namer namer = [input, members](State state) {
        const std::span<const State> block = (*members)[indexOf(state)];
        return block.size() == 1 ? input.name(block.front()) : input.nameOfSet(block);
    };
    NamedAutomaton result =
        input.derived(nfaOf(machine), originsIn(members), input.stateCount() > mostNamedStates ? nullptr : namer)
            .dressed(machine);
    if (context.script() != nullptr) {
        const auto [before, after] = besideItsResult(input, result, context);
        narrateMachineRounds(before, after, *members, rounds);
    }
    return result;
}

Result compareMachines(Context &context)
{
    std::array machines{validMachine(context, 0).machine(), validMachine(context, 1).machine()};
    if (machines[0]->kind != machines[1]->kind) {
        std::shared_ptr<const Machine> &moore = machines.at(machines[0]->kind == MachineKind::Moore ? 0 : 1);
        moore = share(toMealy(*moore, context.budget()));
        context.note(Tr::tr("What the Moore machine writes before it reads was left out."));
    }
    const std::optional<TextWord> word = separatingInput(*machines[0], *machines[1], context.budget());
    if (!word) {
        return yesAnswer(Tr::tr("Equivalent: %1 and %2 write the same for every input.")
                             .arg(context.operandName(0), context.operandName(1)));
    }
    const Notation &notation = context.request().notation;
    QStringList sentences{
        Tr::tr("Not equivalent: the input %1 separates them, and no shorter one does.").arg(notation.word(*word))};
    QJsonArray outputs;
    for (const std::size_t side : {0U, 1U}) {
        const std::vector<TextWord> written =
            OutputList::of(transduce(*machines.at(side), *word, context.budget()).outputs, 1, context.budget()).words;
        outputs.append(written.empty() ? QJsonValue() : jsonArrayOf(written.front()));
        sentences << (written.empty()
                          ? Tr::tr("%1 cannot read it.").arg(context.operandName(side))
                          : Tr::tr("%1 writes %2.").arg(context.operandName(side), notation.word(written.front())));
    }
    Answer answer = refuted(sentences.join(u' '), *word);
    answer.json.insert(u"outputs", outputs);
    return answer;
}

std::vector<Operation> machineEntries()
{
    return {
        withWalkthrough(onMachines(u"to-mealy"_s, Tr::tr("To a Mealy machine"),
                                   Tr::tr("Move the outputs of a Moore machine onto its transitions"), runToMealy,
                                   {MachineKind::Moore})),
        withWalkthrough(onMachines(u"to-moore"_s, Tr::tr("To a Moore machine"),
                                   Tr::tr("Move the outputs of a Mealy machine into its states"), runToMoore,
                                   {MachineKind::Mealy})),
        withSecond(kindsWithOutput,
                   onMachines(u"compose"_s, Tr::tr("Compose"),
                              Tr::tr("Feed what the first transducer writes into the second"), runCompose)),
        withSecond(onlyAutomata,
                   onMachines(u"image"_s, Tr::tr("Image of a language"),
                              Tr::tr("Accept what a transducer writes for the words of an automaton"),
                              runTransfer<Side::Output>)),
        withSecond(onlyAutomata,
                   onMachines(u"preimage"_s, Tr::tr("Preimage of a language"),
                              Tr::tr("Accept the inputs for which a transducer can write a word of an automaton"),
                              runTransfer<Side::Input>)),
        onMachines(u"invert"_s, Tr::tr("Inverse"), Tr::tr("Swap what a transducer reads and writes"), runInvert),
        onMachines(u"domain"_s, Tr::tr("Domain"), Tr::tr("Accept the inputs that have an output"),
                   runProjection<Side::Input>),
        onMachines(u"range"_s, Tr::tr("Range"), Tr::tr("Accept all that a transducer can write"),
                   runProjection<Side::Output>),
        onMachines(u"decompose"_s, Tr::tr("Decompose"),
                   Tr::tr("Split a transducer into an inverse morphism, a regular language and a morphism"),
                   runDecompose),
        fromMap(onMachines(u"morphism-transducer"_s, Tr::tr("Transducer of a morphism"),
                           Tr::tr("Build the transducer that puts a word in the place of each symbol"),
                           runMorphismTransducer),
                {mapOption(Tr::tr("Images"), u"a=01, b="_s)}),
        fromMap(onMachines(u"substitution-transducer"_s, Tr::tr("Transducer of a substitution"),
                           Tr::tr("Build the transducer that puts any word of a language in the place of each symbol"),
                           runSubstitutionTransducer),
                {mapOption(Tr::tr("Expressions"), u"a=10*, b=1*01*"_s), syntaxOption()}),
        withWalkthrough(onMachines(u"one-way"_s, Tr::tr("To a one-way DFA"),
                                   Tr::tr("Build a DFA for a two-way automaton, as Shepherdson does"), runOneWay,
                                   {MachineKind::TwoWay})),
    };
}

} // namespace nerode
