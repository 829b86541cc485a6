#include "core/teaching/problems/setting.h"

#include "core/analysis/as_automaton.h"
#include "core/formats/files.h"
#include "core/formats/json/exercise_reference.h"
#include "core/formats/picture/image_format.h"
#include "core/kinds/kind.h"
#include "core/layout/arrange.h"
#include "core/teaching/judging/judge.h"
#include "core/teaching/judging/language.h"
#include "core/teaching/judging/problem_types.h"
#include "core/teaching/judging/replay.h"
#include "core/teaching/problems/solvability.h"
#include "core/teaching/problems/variants.h"
#include "core/text/error.h"
#include "core/text/text_subjects.h"
#include "core/text/tr.h"
#include "core/text/unicode.h"

#include <QDir>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

/// The room that a given machine has beside the answer.
constexpr QSizeF givenView(520, 420);

/// Notes and tests may give the solution away, so they are left out.
Subject shownCopyOf(const Subject &subject, const Alphabet &alphabet, Budget &budget)
{
    if (!subject.isDiagram()) {
        const Subject whole = symbolsOf(subject, budget) == alphabet ? subject : withContext(subject, {alphabet});
        return Subject::ofText(subject.type(), selfContainedText(whole).toStdString());
    }
    Diagram diagram = subject.diagram();
    const Properties &old = diagram.properties();
    diagram.apply(Properties{alphabet, {}, {}, {}, old.kind, old.settings, old.isTextAsTyped});
    while (!diagram.notes().empty()) {
        diagram.apply(NoteEdit{diagram.notes().begin()->first, std::nullopt});
    }
    return diagram;
}

void decideSamples(Exercise &exercise, Budget &budget)
{
    if (exercise.samples.empty()) {
        return;
    }
    const DecidedLanguage language = KnownLanguage::of(referenceOf(exercise, budget), budget).decider(budget);
    for (auto &[word, isInLanguage] : exercise.samples) {
        if (Alphabet(word).united(exercise.alphabet) != exercise.alphabet) {
            throw Error(Tr::tr("%1 is no word over the alphabet.").arg(shortenedWord(word, {})));
        }
        const Truth truth = truthOfWord(language, word, budget);
        if (truth == Truth::Unknown) {
            throw Error(Tr::tr("%1 is undecided.").arg(shortenedWord(word, {})));
        }
        isInLanguage = truth == Truth::Yes;
    }
}

/// Unless a grammar is asked for, one is kept as a machine. Where no type is named, that machine decides the type.
Subject keptForm(const Subject &language, const Exercise &exercise, Budget &budget)
{
    if (language.type() != SubjectType::Grammar || exercise.type == ProblemType::Grammar) {
        return language;
    }
    Guesses guesses;
    return isProperlyContextFree(language, budget)
        ? Subject(pushdownFor(language.grammar(), budget))
        : asDiagram(language, ExpressionConstruction::Thompson, guesses, budget);
}

QStringList noticesOnGiven(const Problem &problem, Budget &budget)
{
    if (!problem.given || problem.given->kind() != answerKindOf(typeOf(problem.exercise))
        || !assess(problem, *problem.given, {}, budget).isCorrect()) {
        return {};
    }
    return {Tr::tr("What students are shown is itself a right answer. Demand a form that it does not have, such as a "
                   "minimal DFA.")};
}

} // namespace

MadeProblem makeProblem(const ProblemDraft &draft, Budget &budget)
{
    MadeProblem made{draft.problem};
    Problem &problem = made.problem;
    Exercise &exercise = problem.exercise;
    if (toQString(exercise.task).trimmed().isEmpty()) {
        throw Error(Tr::tr("The exercise needs a task that says which words to accept."));
    }
    const bool takesMoves = asksForMoves(exercise.type.value_or(ProblemType::Automaton));
    problem.given = draft.isLanguageGiven || takesMoves ? std::optional(Subject()) : std::nullopt;
    problem.pattern = problem.varies ? patternOf(draft, problem.given.has_value()) : std::nullopt;
    exercise.samples.clear();
    made.notices = setLanguage(problem, problem.pattern ? withoutMarks(*problem.pattern) : draft.language, budget);
    if (!exercise.type && !exercise.set.empty()) {
        exercise.type = ProblemType::Automaton;
    }
    for (const TextWord &word : parseWordList(draft.sampleWords, exercise.alphabet)) {
        exercise.samples.push_back({word});
    }
    decideSamples(exercise, budget);
    problem.procedure = takesMoves ? procedureOf(problem).procedure : Procedure();
    made.notices += requireSolvable(problem, budget);
    made.notices += noticesOnGiven(problem, budget);
    made.notices += placeGiven(problem, budget);
    return made;
}

ProblemDraft draftOf(const Problem &problem, Budget &budget)
{
    const Exercise &exercise = problem.exercise;
    const Subject reference = exercise.set.empty() ? referenceOf(exercise, budget) : SetSource{exercise.set};
    QStringList samples;
    for (const SampleWord &sample : exercise.samples) {
        samples.append(sample.word.empty() ? Notation().emptyWord : typedWord(sample.word, exercise.alphabet));
    }
    ProblemDraft draft{problem, problem.pattern.value_or(problem.given.value_or(reference)), problem.given.has_value(),
                       samples.join(exercise.alphabet.find(",") ? u" "_s : u", "_s)};
    const Alphabet used = symbolsOf(problem.pattern ? withoutMarks(*problem.pattern) : draft.language, budget);
    std::vector<std::string> unused;
    std::ranges::set_difference(exercise.alphabet.texts(), used.texts(), std::back_inserter(unused));
    draft.problem.exercise.alphabet = Alphabet(std::move(unused));
    return draft;
}

QStringList setLanguage(Problem &problem, const Subject &language, Budget &budget)
{
    Exercise &exercise = problem.exercise;
    const Subject declared =
        language.type() == SubjectType::Expression ? withContext(language, {exercise.alphabet}) : language;
    QStringList notices = setReference(exercise, keptForm(declared, exercise, budget), budget);
    if (problem.given) {
        problem.given = shownCopyOf(language, exercise.alphabet, budget);
    }
    decideSamples(exercise, budget);
    return notices;
}

QStringList placeGiven(Problem &problem, Budget &budget)
{
    constexpr std::size_t maxGivenStates = 200;
    if (!problem.given || !problem.given->isDiagram()) {
        return {};
    }
    Diagram diagram = problem.given->diagram();
    if (diagram.stateCount() > maxGivenStates) {
        throw Error(Tr::tr("A machine that students are shown may have at most %1 states.").arg(maxGivenStates));
    }
    QStringList notices = completePositions(diagram, budget, givenView);
    problem.given = std::move(diagram);
    return notices;
}

std::string readTaskPicture(const QString &path, Budget &budget)
{
    constexpr qsizetype mebibyte = 1 << 20;
    constexpr qsizetype maxMebibytes = 2;
    const QByteArray bytes = readFile(path, budget);
    if (imageFormatOf(bytes) == nullptr || bytes.size() > maxMebibytes * mebibyte) {
        throw Error(
            nerode::Tr::tr("The picture of a task must be a PNG or a JPEG file of at most %1 MiB.").arg(maxMebibytes))
            .at(QDir::toNativeSeparators(path));
    }
    return bytes.toStdString();
}

Solution startingSolution(const Exercise &exercise, Budget &budget)
{
    const ProblemType type = typeOf(exercise);
    const std::optional<SubjectKind> kind = answerKindOf(type);
    if (!kind) {
        return type == ProblemType::Words ? Solution(WordLists()) : Solution(SavedMoves());
    }
    if (!kind->isMachine()) {
        return Subject::ofText(kind->type(), {});
    }
    const MachineKind machine = kind->machine();
    Properties properties{exercise.alphabet, {}, {}, {}, machine, definitionOf(machine).startingSettings};
    if (machine->writesOnTapes() && !exercise.automaton.empty()) {
        if (const Subject reference = referenceOf(exercise, budget); reference.kind() == machine) {
            properties.settings = reference.diagram().properties().settings;
        }
    }
    Diagram diagram;
    diagram.apply(std::move(properties));
    return Subject(std::move(diagram));
}

Diagram exerciseDiagram(const Exercise &exercise, Budget &budget)
{
    Diagram diagram = std::get<Subject>(startingSolution(exercise, budget)).takeDiagram();
    Properties properties = diagram.properties();
    properties.exercise = exercise;
    diagram.apply(std::move(properties));
    return diagram;
}

Subject fileFor(const Problem &problem, Budget &budget)
{
    const ProblemType type = typeOf(problem.exercise);
    if (asksForMachine(type) && !problem.given && problem.picture.empty() && !problem.varies) {
        return exerciseDiagram(problem.exercise, budget);
    }
    ProblemSheet sheet{.problems = {problem}};
    sheet.problems.front().exercise.type = type;
    return sheet;
}

std::optional<ProblemSheet> asSheet(const Subject &subject)
{
    if (subject.isSheet()) {
        return subject.sheet();
    }
    if (!subject.isDiagram()) {
        return std::nullopt;
    }
    Properties properties = subject.diagram().properties();
    const std::optional<Exercise> exercise = std::exchange(properties.exercise, std::nullopt);
    if (!exercise) {
        return std::nullopt;
    }
    Diagram drawing = subject.diagram();
    drawing.apply(std::move(properties));
    return ProblemSheet{.problems = {{.exercise = *exercise, .solution = Subject(std::move(drawing))}}};
}

bool canBeReference(SubjectKind kind)
{
    return kind.isMachine() ? referenceKinds().contains(kind) : kind != SubjectKind::sheet();
}

} // namespace nerode
