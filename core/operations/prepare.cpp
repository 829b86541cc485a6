#include "core/operations/prepare.h"

#include "core/algorithms/construct/complete.h"
#include "core/algorithms/construct/remove_epsilon.h"
#include "core/algorithms/expressions/glushkov.h"
#include "core/text/error.h"
#include "core/text/tr.h"

using namespace Qt::StringLiterals;

namespace nerode {

Determinized determinized(const NamedAutomaton &input, Trap trap, Budget &budget,
                          const Observer<PowersetStep> &observer)
{
    SubsetAutomaton result = determinize(*input.nfa(), trap, budget, observer);
    const std::shared_ptr<const SubsetTable> subsets = result.subsets;
    const auto origins = [subsets](State state) { return subsets->members(state); };
    const auto namer = [input, subsets, keepsNames = input.isDeterministic()](State state) {
        const std::vector<State> subset = subsets->members(state);
        return keepsNames && subset.size() == 1 ? input.name(subset.front()) : input.nameOfSet(subset);
    };
    return {input.derived(share(std::move(result.dfa)), origins, namer), subsets};
}

NamedAutomaton reversed(const NamedAutomaton &input, Budget &budget, const Observer<ReverseStep> &observer)
{
    return input.kept(share(reverse(*input.nfa(), budget, observer)));
}

NamedAutomaton restricted(const NamedAutomaton &input, SubAutomaton part)
{
    return input.kept(share(std::move(part.nfa)), [oldStates = share(std::move(part.oldStates))](State state) {
        return std::vector{(*oldStates)[state]};
    });
}

NamedAutomaton::Origins originsIn(const std::shared_ptr<const Rows<State>> &rows)
{
    return [rows](State state) {
        const std::span<const State> row = (*rows)[indexOf(state)];
        return std::vector(row.begin(), row.end());
    };
}

NamedAutomaton asDfa(const NamedAutomaton &input, Trap trap, const QString &name, Context &context)
{
    if (input.isDeterministic()) {
        return input;
    }
    context.note(Tr::tr("%1 is not a DFA, so it was determinized first.").arg(name));
    return determinized(input, trap, context.budget()).automaton;
}

void noteCompletion(const QString &name, Context &context)
{
    context.note(Tr::tr("The transitions that %1 lacks were sent to a trap state, ∅.").arg(name));
}

NamedAutomaton asCompleteDfa(const NamedAutomaton &input, const QString &name, Context &context)
{
    if (!input.isDeterministic() || input.isComplete()) {
        return asDfa(input, Trap::Keep, name, context);
    }
    noteCompletion(name, context);
    return input.kept(share(complete(*input.nfa(), context.budget())));
}

std::pair<NamedAutomaton, NamedAutomaton> inputsOverOneAlphabet(Context &context)
{
    const NamedAutomaton first = context.input(0);
    const NamedAutomaton second = context.input(1);
    if (first.alphabet() == second.alphabet()) {
        return {first, second};
    }
    const Alphabet united = first.alphabet().united(second.alphabet());
    context.note(Tr::tr("The alphabets differ, so they were united: %1.").arg(alphabetText(united)));
    return {first.kept(share(first.nfa()->over(united))), second.kept(share(second.nfa()->over(united)))};
}

NamedAutomaton withoutEpsilonMoves(const NamedAutomaton &input, Context &context)
{
    if (!input.nfa()->hasEpsilonMoves()) {
        return input;
    }
    context.note(Tr::tr("The %1-moves were removed first.").arg(context.request().notation.emptyWord));
    return input.kept(share(removeEpsilon(*input.nfa(), context.budget())));
}

NamedTuples namedTuples(const std::vector<NamedAutomaton> &parts, TupleAutomaton result)
{
    const std::shared_ptr<const Rows<State>> tuples = share(std::move(result.tuples));
    const auto origins = [tuples](State state) { return std::vector{(*tuples)[indexOf(state)].front()}; };
    const auto namer = [parts, tuples](State state) {
        const std::span<const State> tuple = (*tuples)[indexOf(state)];
        std::string name;
        for (std::size_t part = 0; part < tuple.size(); ++part) {
            name += part == 0 ? '(' : ',';
            name += part < parts.size() ? parts[part].name(tuple[part]) : std::to_string(indexOf(tuple[part]));
        }
        return name + ')';
    };
    return {parts.front().derived(share(std::move(result.nfa)), origins, namer), tuples};
}

NamedAutomaton unrelatedTo(const NamedAutomaton &input, Nfa result)
{
    return input.derived(share(std::move(result)), [](State) { return std::vector<State>(); });
}

State stateNamed(const NamedAutomaton &automaton, const QString &name)
{
    for (const QString &wanted : {name, name.trimmed()}) {
        const auto states = firstIds<State>(automaton.stateCount());
        const auto found =
            std::ranges::find(states, wanted.toStdString(), [&](State state) { return automaton.name(state); });
        if (found != states.end()) {
            return *found;
        }
    }
    throw Error(Tr::tr("No state is named “%1”.").arg(printable(name.trimmed())));
}

Word wordOver(const Alphabet &alphabet, const QString &typed)
{
    Word word;
    for (const std::string &text : parseWord(typed, alphabet)) {
        const std::optional<Symbol> symbol = alphabet.find(text);
        if (!symbol) {
            throw Error(Tr::tr("%1 is not in the alphabet.").arg(symbolText(text)));
        }
        word.push_back(*symbol);
    }
    return word;
}

Expression expressionIn(const QString &text, Context &context)
{
    ParsedExpression parsed = parseExpression(text, syntaxNamed(context.text(syntaxOption().id)), context.budget());
    if (!parsed.notice.isEmpty()) {
        context.note(parsed.notice);
    }
    return std::move(parsed.expression);
}

Nfa imageLanguage(const std::string &symbol, const QString &expression, Context &context)
{
    try {
        return glushkov(expressionIn(expression.isEmpty() ? u"ε"_s : expression, context), context.budget());
    } catch (const Error &error) {
        throw error.at(Tr::tr("the image of %1").arg(symbolText(symbol)));
    }
}

ExpressionSyntax syntaxNamed(const QString &id)
{
    static const QMap<QString, ExpressionSyntax> syntaxes{{{}, ExpressionSyntax::Guessed},
                                                          {u"guess"_s, ExpressionSyntax::Guessed},
                                                          {u"textbook"_s, ExpressionSyntax::Textbook},
                                                          {u"posix"_s, ExpressionSyntax::Posix}};
    if (!syntaxes.contains(id)) {
        throw Error(Tr::tr("“%1” is no choice for %2. The choices are %3.")
                        .arg(id, syntaxOption().id, listText(syntaxes.keys().mid(1))));
    }
    return syntaxes[id];
}

GraphScript growingResult(const NamedAutomaton &result, const Context &context)
{
    GraphScript graph(*context.script(), result, Tr::tr("Result"), GraphScript::Start::Empty);
    context.script()->setResult(graph.view());
    context.prefaceWithNotes();
    return graph;
}

std::pair<GraphScript, GraphScript> besideItsResult(const NamedAutomaton &input, const NamedAutomaton &result,
                                                    const Context &context)
{
    return {GraphScript(*context.script(), input, Tr::tr("Input")), growingResult(result, context)};
}

std::pair<GraphScript, GraphScript> operandGraphs(const NamedAutomaton &first, const NamedAutomaton &second,
                                                  const Context &context)
{
    return {GraphScript(*context.script(), first, Tr::tr("First: %1").arg(context.operandName(0))),
            GraphScript(*context.script(), second, Tr::tr("Second: %1").arg(context.operandName(1)))};
}

Option numberOption(const QString &id, const QString &title, int usual, int least, int most)
{
    return {.id = id,
            .title = title,
            .kind = Option::Kind::Number,
            .example = QString::number(usual),
            .least = least,
            .most = most};
}

Option syntaxOption()
{
    return {u"syntax"_s,
            Tr::tr("+ means"),
            Option::Kind::Choice,
            {{u"guess"_s, Tr::tr("Whichever the expression suggests")},
             {u"textbook"_s, Tr::tr("Union, as in textbooks")},
             {u"posix"_s, Tr::tr("One or more, as in programs")}}};
}

OptionValues optionsSuiting(const Notation &notation, const Operation &operation)
{
    const bool readsExpressions = std::ranges::count(operation.options, syntaxOption().id, &Option::id) > 0;
    return readsExpressions && notation.usesPlusForUnion ? OptionValues{{syntaxOption().id, u"textbook"_s}}
                                                         : OptionValues();
}

Option mapOption(const QString &title, const QString &example)
{
    return {.id = u"map"_s, .title = title, .kind = Option::Kind::Text, .example = example, .isRequired = true};
}

Option grammarOption()
{
    return {.id = u"grammar"_s,
            .title = Tr::tr("Rules"),
            .kind = Option::Kind::Lines,
            .example = u"S -> aS | bA\nA -> abS | ε"_s,
            .isRequired = true,
            .isPositional = true};
}

Option partialOption()
{
    return {u"partial"_s, Tr::tr("Give partial DFAs, with no trap state")};
}

Trap trapOf(const Request &request)
{
    return request.options.contains(partialOption().id) ? Trap::LeaveOut : Trap::Keep;
}

} // namespace nerode
