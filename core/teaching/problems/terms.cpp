#include "core/teaching/problems/terms.h"

#include "core/teaching/judging/problem_types.h"
#include "core/teaching/judging/replay.h"
#include "core/text/directives.h"
#include "core/text/error.h"
#include "core/text/notation.h"
#include "core/text/tr.h"
#include "core/text/unicode.h"

#include <QLocale>

#include <cmath>

namespace nerode {
namespace {

QString determinismText(const Exercise &exercise)
{
    const Demands &demands = exercise.demands;
    if (!demands.needsDfa()) {
        return demands.hasNoEpsilonMoves ? Tr::tr("It may have no ε-moves.") : QString();
    }
    if (typeOf(exercise) != ProblemType::Automaton) {
        return Tr::tr("It must be deterministic.");
    }
    if (demands.isMinimal) {
        return demands.isComplete ? Tr::tr("It must be the minimal complete DFA.")
                                  : Tr::tr("It must be a minimal DFA.");
    }
    return demands.isComplete ? Tr::tr("It must be a complete DFA.") : Tr::tr("It must be a DFA.");
}

QString grammarFormText(GrammarForm form)
{
    switch (form) {
    case GrammarForm::Regular:
        return Tr::tr("It must be a regular grammar.");
    case GrammarForm::Chomsky:
        return Tr::tr("It must be in Chomsky normal form.");
    case GrammarForm::Greibach:
        return Tr::tr("It must be in Greibach normal form.");
    default:
        return {};
    }
}

QString requestText(const Problem &problem)
{
    const ProblemType type = typeOf(problem.exercise);
    if (type == ProblemType::Words) {
        return Tr::tr("Give %n word(s) in the language, and as many that are not in it.", nullptr,
                      plural(problem.wordCount));
    }
    if (!asksForMoves(type)) {
        return Tr::tr("Answer: %1.").arg(problemTypeTitle(type));
    }
    try {
        const TitledProcedure named = procedureOf(problem);
        const QString word = named.procedure.word.empty() ? Notation().emptyWord : toQString(named.procedure.word);
        return named.takesWord ? Tr::tr("Take the steps: %1, on %2.").arg(named.title, word)
                               : Tr::tr("Take the steps: %1.").arg(named.title);
    } catch (const Error &error) {
        return error.message();
    }
}

QString unmarkedText(const Problem &problem, const std::string &text)
{
    return problem.pattern ? toQString(text).remove(u'`') : toQString(text);
}

} // namespace

QString describeDemands(const Exercise &exercise)
{
    const Demands &demands = exercise.demands;
    QStringList sentences{determinismText(exercise), grammarFormText(demands.grammarForm)};
    if (demands.maxStates) {
        sentences << Tr::tr("It may have at most %Ln state(s).", nullptr, plural(*demands.maxStates));
    }
    sentences.removeAll(QString());
    return sentences.join(u' ');
}

QString describeTerms(const Exercise &exercise)
{
    const QString alphabet = Tr::tr("The alphabet is %1.").arg(alphabetText(exercise.alphabet));
    return (alphabet + u' ' + describeDemands(exercise)).trimmed();
}

QString describeTerms(const Problem &problem)
{
    return requestText(problem) + u' ' + describeTerms(problem.exercise);
}

QString describeSamples(const Exercise &exercise, const Notation &notation)
{
    QStringList sentences;
    for (const bool isInLanguage : {true, false}) {
        QStringList words;
        for (const SampleWord &sample : exercise.samples) {
            if (sample.isInLanguage == isInLanguage) {
                words.append(notation.word(sample.word));
            }
        }
        const QString pattern = isInLanguage ? Tr::tr("In the language: %1.") : Tr::tr("Not in the language: %1.");
        sentences.append(words.isEmpty() ? QString() : pattern.arg(words.join(u", ")));
    }
    return sentences.join(u' ').trimmed();
}

QString pointsText(double points)
{
    return QLocale().toString(std::round(100 * points) / 100, 'f', QLocale::FloatingPointShortest);
}

QString problemTitle(const Problem &problem)
{
    return unmarkedText(problem, problem.exercise.title);
}

QString problemHeading(const Problem &problem, std::size_t index)
{
    const QString number = Tr::tr("Problem %1").arg(index + 1);
    const QString title = problemTitle(problem);
    return title.isEmpty() ? number : Tr::tr("%1: %2").arg(number, title);
}

QString taskText(const Problem &problem)
{
    return unmarkedText(problem, problem.exercise.task);
}

QString shownText(const Subject &subject)
{
    const QString text = toQString(subject.text());
    try {
        return readDirectives(text).rest.trimmed();
    } catch (const Error &) {
        return text.trimmed();
    }
}

} // namespace nerode
