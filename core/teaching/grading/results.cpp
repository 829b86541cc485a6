#include "core/teaching/grading/results.h"

#include "core/text/tr.h"

#include <QFileInfo>

#include <cmath>

namespace nerode {

bool Grade::canBeOpened() const
{
    const bool isKept = !std::holds_alternative<std::monostate>(solution);
    return !file.isEmpty() && std::holds_alternative<std::monostate>(preview) && (isKept || QFileInfo::exists(file));
}

double Grade::earnedPoints() const
{
    if (assessment.isCorrect()) {
        return maxPoints;
    }
    const double hundredths = 100 * maxPoints;
    return std::max(0.0, std::min(std::round(hundredths * assessment.credit), std::ceil(hundredths) - 1)) / 100;
}

QStringList Grade::feedback(const Notation &notation) const
{
    Assessment told = assessment;
    // The judge's reason does not explain the teacher's mark.
    if (correction.points) {
        told.creditReason = Tr::tr("Your teacher has set this mark.");
    }
    QStringList paragraphs = feedbackOf(told, notation);
    if (!correction.remark.isEmpty()) {
        paragraphs.append(Tr::tr("From your teacher: %1").arg(correction.remark));
    }
    return paragraphs;
}

double StudentResult::points() const
{
    double total = 0;
    for (const Grade &grade : grades) {
        total += grade.points();
    }
    return std::round(100 * total) / 100;
}

void flagIdentical(ClassResults &results)
{
    constexpr qsizetype maxNamed = 10;
    const auto keyOf = [](const Grade &grade) { return std::pair(grade.problem, grade.fingerprint); };
    std::map<std::pair<std::optional<std::size_t>, QByteArray>, QStringList> owners;
    for (const StudentResult &result : results) {
        for (const Grade &grade : result.grades) {
            if (!grade.fingerprint.isEmpty() && grade.assessment.mistake != Mistake::Blank) {
                owners[keyOf(grade)].append(result.label);
            }
        }
    }
    for (StudentResult &result : results) {
        for (Grade &grade : result.grades) {
            QStringList others = owners[keyOf(grade)].mid(0, maxNamed + 1);
            others.removeOne(result.label);
            grade.identicalTo = others.mid(0, maxNamed);
        }
    }
}

std::vector<MistakeGroup> groupByMistake(const ClassResults &results, const Notation &notation)
{
    std::map<std::pair<std::size_t, QString>, std::vector<std::size_t>> members;
    for (std::size_t index = 0; index < results.size(); ++index) {
        for (const Grade &grade : results[index].grades) {
            const Assessment &assessment = grade.assessment;
            QStringList sentences{assessment.summary};
            if (assessment.mistake == Mistake::Form) {
                sentences += assessment.remark;
            } else if (assessment.mistake != Mistake::EmptyWord) {
                sentences += wrongWordSentences(assessment, notation);
            }
            if (assessment.verdict == Verdict::Wrong && assessment.mistake != Mistake::Blank) {
                members[{grade.problem.value_or(0), sentences.join(u' ')}].push_back(index);
            }
        }
    }
    std::vector<MistakeGroup> groups;
    groups.reserve(members.size());
    for (const auto &[key, students] : members) {
        groups.push_back({key.first, key.second, students});
    }
    std::ranges::stable_sort(
        groups, {}, [](const MistakeGroup &group) { return std::pair(group.problem, -std::ssize(group.students)); });
    return groups;
}

} // namespace nerode
