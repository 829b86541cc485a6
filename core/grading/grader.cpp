#include "core/grading/grader.h"

#include "core/algorithms/decide/equivalence.h"
#include "core/explain/diagnosis.h"
#include "core/explain/language_facts.h"
#include "core/formats/files.h"

#include "core/text/error.h"
#include "core/text/tr.h"

#include <QCollator>
#include <QDirIterator>

namespace nerode {
namespace {

QStringList filesUnder(const QString &folder, Budget &budget)
{
    QStringList paths;
    for (QDirIterator files(QDir::cleanPath(folder), QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
        budget.poll();
        paths.append(files.next());
    }
    // The same order in every locale.
    QCollator order{QLocale(QLocale::English)};
    order.setNumericMode(true);
    std::ranges::sort(paths, order);
    return paths;
}

QString firstGap(const Diagram &submission, const CompiledDiagram &compiled, const Nfa &widened,
                 const Notation &notation)
{
    for (const StateId id : submission.stateIds()) {
        for (const Symbol symbol : widened.alphabet().symbols()) {
            if (widened.arcs(compiled.stateOf(id), symbol).empty()) {
                return Tr::tr("%1 lacks a transition on %2.")
                    .arg(notation.name(submission.state(id).name), symbolText(widened.alphabet().text(symbol)));
            }
        }
    }
    return {};
}

} // namespace

Grader::Grader(const Diagram &reference, GradingRules rules, Budget &budget)
    : m_reference(reference, budget)
    , m_rules(std::move(rules))
{}

Grade Grader::grade(const QString &path, Budget &budget) const
{
    Grade grade{path};
    try {
        if (QFileInfo(path).isDir()) {
            throw Error(Tr::tr("The folder holds no files."));
        }
        ReadResult content = loadFile(path, budget, m_rules.format).content;
        if (m_rules.prepare) {
            m_rules.prepare(content);
        }
        grade.notices =
            content.labelNotice.isEmpty() ? content.notices : QStringList{content.labelNotice} + content.notices;
        grade.stateCount = content.diagram.stateCount();
        judge(content.diagram, grade, budget);
    } catch (const Cancelled &) {
        throw;
    } catch (const std::exception &) {
        const QString name = QDir::toNativeSeparators(path) + QStringLiteral(": ");
        const QString message = explainFailure(std::current_exception(), m_rules.frontend).message;
        grade.verdict = Verdict::Unreadable;
        grade.reason = message.startsWith(name) ? message.sliced(name.size()) : message;
    }
    return grade;
}

void Grader::judge(const Diagram &submission, Grade &grade, Budget &budget) const
{
    const CompiledDiagram compiled(submission, budget);
    const Alphabet alphabet = m_reference.nfa().alphabet().united(compiled.nfa().alphabet());
    const Nfa widened = compiled.nfa().over(alphabet);
    if (const std::optional<Counterexample> found =
            findCounterexample(widened, m_reference.nfa().over(alphabet), budget)) {
        const TextWord witness = alphabet.spell(found->word);
        const QString pattern = found->isAcceptedByFirst ? Tr::tr("It accepts %1, which the reference rejects.")
                                                         : Tr::tr("It rejects %1, which the reference accepts.");
        grade.witness = witness;
        grade.isWitnessAcceptedBySubmission = found->isAcceptedByFirst;
        grade.reason = pattern.arg(m_rules.notation.word(witness));
        if (widened.initials().empty()) {
            grade.reason += u' ' + Tr::tr("No state is initial.");
        }
    } else {
        grade.reason = unmetDemand(submission, compiled, widened, budget);
    }
    grade.verdict = grade.reason.isEmpty() ? Verdict::Correct : Verdict::Wrong;
}

QString Grader::unmetDemand(const Diagram &submission, const CompiledDiagram &compiled, const Nfa &widened,
                            Budget &budget) const
{
    const Demands &demands = m_rules.demands;
    if (!demands.isDfa && !demands.isComplete && !demands.isMinimal) {
        return {};
    }
    const AutomatonKind kind = kindOf(submission, widened);
    if (kind == AutomatonKind::Nfa || kind == AutomatonKind::EpsilonNfa) {
        return Tr::tr("The language is right, but it is not a DFA. %1")
            .arg(diagnose(submission, compiled, m_rules.notation, budget).front().sentence);
    }
    if (demands.isComplete && kind != AutomatonKind::CompleteDfa) {
        return Tr::tr("The language is right, but the DFA is not complete. %1")
            .arg(firstGap(submission, compiled, widened, m_rules.notation));
    }
    if (!demands.isMinimal) {
        return {};
    }
    const MinimalDfaFacts facts = minimalDfaFacts(widened, 0, budget);
    const bool lacksTrap = kind == AutomatonKind::PartialDfa && facts.hasTrap && facts.stateCount > 1;
    const std::size_t fewest = facts.stateCount - (lacksTrap ? 1 : 0);
    if (submission.stateCount() > fewest) {
        return Tr::tr("The language is right, but the DFA is not minimal: %n state(s) would do.", nullptr,
                      plural(fewest));
    }
    return {};
}

QStringList submissionsIn(const QStringList &paths, Budget &budget)
{
    QStringList files;
    for (const QString &path : paths) {
        const QStringList inside = QFileInfo(path).isDir() ? filesUnder(path, budget) : QStringList();
        files += inside.isEmpty() ? QStringList{path} : inside;
    }
    return files;
}

} // namespace nerode
