#include "core/teaching/grading/answers.h"

#include "core/formats/decode.h"
#include "core/formats/detection.h"
#include "core/formats/files.h"
#include "core/formats/json/nerode_json.h"
#include "core/formats/picture/image_format.h"
#include "core/teaching/judging/problem_types.h"
#include "core/teaching/problems/terms.h"
#include "core/text/error.h"
#include "core/text/grammar/grammar_syntax.h"
#include "core/text/text_subjects.h"
#include "core/text/tr.h"
#include "core/text/unicode.h"

#include <QBuffer>
#include <QCryptographicHash>
#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

QByteArray fingerprintOf(const QByteArray &bytes)
{
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256);
}

QByteArray fingerprintOf(const Diagram &diagram)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    writeNerodeJson(diagram, buffer);
    return fingerprintOf(buffer.data());
}

std::optional<std::size_t> onlyProblemWhere(const ProblemSheet &sheet, const std::function<bool(const Problem &)> &fits)
{
    if (std::ranges::count_if(sheet.problems, fits) != 1) {
        return std::nullopt;
    }
    return static_cast<std::size_t>(std::ranges::find_if(sheet.problems, fits) - sheet.problems.begin());
}

std::optional<std::size_t> problemWithTaskOf(const ProblemSheet &sheet, const Problem &own)
{
    return onlyProblemWhere(sheet, [&](const Problem &each) {
        return taskText(each) == taskText(own) && problemTitle(each) == problemTitle(own);
    });
}

std::optional<std::size_t> problemNamedBy(const ProblemSheet &sheet, const QString &ownName)
{
    if (sheet.problems.size() == 1) {
        return 0;
    }
    if (const std::optional<std::size_t> number = problemNumberIn(ownName)) {
        return *number >= 1 && *number <= sheet.problems.size() ? std::optional(*number - 1) : std::nullopt;
    }
    const auto lettersOf = [](QString text) {
        return text.removeIf([](QChar character) { return !character.isLetterOrNumber(); }).toCaseFolded();
    };
    return onlyProblemWhere(sheet, [&](const Problem &each) {
        const QString title = lettersOf(toQString(each.exercise.title));
        return title.size() > 2 && lettersOf(QFileInfo(ownName).completeBaseName()).contains(title);
    });
}

/// From lines such as `in: a, ab` and `out: b`.
std::optional<WordLists> wordListsIn(const QString &text)
{
    static const QRegularExpression heading(uR"(\A\s*(?:(in|accepted)|out|not in|rejected)\s*:)"_s,
                                            QRegularExpression::CaseInsensitiveOption);
    WordLists lists;
    std::string *list = nullptr;
    for (const QString &line : text.trimmed().split(u'\n')) {
        const QRegularExpressionMatch match = heading.match(line);
        if (match.hasMatch()) {
            list = match.hasCaptured(1) ? &lists.inside : &lists.outside;
        } else if (list == nullptr) {
            return std::nullopt;
        }
        *list += line.sliced(match.capturedLength()).trimmed().toStdString() + '\n';
    }
    return lists;
}

QByteArray startOf(const SubmittedFile &file)
{
    constexpr qint64 maxBytes = 4'000;
    QByteArray start = file.bytes.value_or(QByteArray()).left(maxBytes);
    if (QFile onDisk(file.path); !file.bytes && QFileInfo(file.path).isFile() && onDisk.open(QIODevice::ReadOnly)) {
        start = onDisk.read(maxBytes);
    }
    return start;
}

Preview previewOf(const SubmittedFile &file)
{
    const QByteArray start = startOf(file);
    if (imageFormatOf(start) != nullptr) {
        return Photo{file.bytes.value_or(QByteArray())};
    }
    if (start.isEmpty() || start.contains('\0') || start.startsWith("%PDF-")) {
        return {};
    }
    return TextStart{QString::fromUtf8(start).remove(u'\r')};
}

class AnswerReader
{
public:
    AnswerReader(const SubmittedFile &file, const ProblemSheet &sheet, const GradingRules &rules, Budget &budget)
        : m_file(&file)
        , m_sheet(&sheet)
        , m_rules(&rules)
        , m_budget(&budget)
        , m_bytes(file.bytes ? *file.bytes : readFile(file.path, budget))
    {}

    std::vector<FoundAnswer> read() const
    {
        FoundAnswer answer{.problem = problemNamedBy(*m_sheet, m_file->ownName), .fingerprint = fingerprintOf(m_bytes)};
        if (!readPlainText(answer)) {
            ReadResult content = load();
            if (content.subject.isSheet()) {
                return answersOnSheet(content.subject.sheet());
            }
            answer.problem = problemOfDrawing(content.subject) ? problemOfDrawing(content.subject) : answer.problem;
            take(std::move(content), answer);
        }
        if (!answer.problem && !problemNumberIn(m_file->ownName)) {
            guessProblem(answer);
        }
        return {answer};
    }

private:
    ReadResult load() const
    {
        const QString name = QDir::toNativeSeparators(m_file->path);
        return (m_file->bytes ? loadBytes(m_bytes, name, *m_budget, m_rules->reading)
                              : loadFile(m_file->path, *m_budget, m_rules->reading))
            .content;
    }

    /// An expression or a list of words has no format that could be told from its content alone.
    bool readPlainText(FoundAnswer &answer) const
    {
        const QString suffix = QFileInfo(m_file->path).suffix().toLower();
        if (!QStringList{{}, u"txt"_s, u"re"_s, u"text"_s}.contains(suffix) || !m_rules->reading.format.isEmpty()) {
            return false;
        }
        Guesses guesses;
        const QString text = decodeText(m_bytes, guesses, m_rules->reading.encoding).trimmed();
        const std::optional<ProblemType> type =
            answer.problem ? m_sheet->problems[*answer.problem].exercise.type : std::nullopt;
        const bool isOneLine =
            !text.contains(u'\n') && !looksLikeGrammar(text) && !text.startsWith(u'{') && !text.startsWith(u'<');
        if (const std::optional<WordLists> lists = wordListsIn(text); lists && (!type || type == ProblemType::Words)) {
            answer.solution = *lists;
        } else if (isOneLine && (type == ProblemType::Expression || looksLikeExpression(text))) {
            take({withReadOptions(ExpressionSource{text.toStdString()}, m_rules->reading), guesses}, answer);
        } else if (type == ProblemType::Words) {
            throw Error(nerode::Tr::tr("Write the words after “in:” and “out:”, on two lines."));
        } else {
            return text.isEmpty() && type;
        }
        return true;
    }

    void take(ReadResult content, FoundAnswer &answer) const
    {
        if (content.subject.isDiagram() && m_rules->prepare) {
            m_rules->prepare(content);
        }
        answer.solution = content.subject;
        answer.notices = content.guesses.notices;
        if (!content.labelNotice.isEmpty()) {
            answer.notices.prepend(content.labelNotice);
        }
    }

    std::optional<std::size_t> problemOfDrawing(const Subject &subject) const
    {
        const std::optional<Exercise> exercise =
            subject.isDiagram() ? subject.diagram().properties().exercise : std::nullopt;
        return exercise ? problemWithTaskOf(*m_sheet, {*exercise}) : std::nullopt;
    }

    void guessProblem(FoundAnswer &answer) const
    {
        const auto *subject = std::get_if<Subject>(&answer.solution);
        const std::optional<ProblemType> type =
            subject != nullptr ? typeAskingFor(subject->kind()) : ProblemType::Words;
        answer.problem = onlyProblemWhere(*m_sheet, [&](const Problem &each) { return typeOf(each.exercise) == type; });
        if (answer.problem) {
            answer.notices.append(
                nerode::Tr::tr(
                    "The file’s name does not say which problem it is for. Only problem %1 asks for its kind.")
                    .arg(*answer.problem + 1));
        }
    }

    std::vector<FoundAnswer> answersOnSheet(const ProblemSheet &own) const
    {
        std::vector<FoundAnswer> answers;
        for (const Problem &problem : own.problems) {
            FoundAnswer answer{problemWithTaskOf(*m_sheet, problem), problem.solution, {}, {}, fingerprintOf(m_bytes)};
            if (!answer.problem && own.problems.size() == m_sheet->problems.size()) {
                answer.problem = answers.size();
            } else if (!answer.problem && own.problems.size() == 1) {
                answer.problem = problemNamedBy(*m_sheet, m_file->ownName);
            }
            if (const auto *subject = std::get_if<Subject>(&problem.solution);
                subject != nullptr && subject->isDiagram()) {
                answer.fingerprint = fingerprintOf(subject->diagram());
            } else if (std::holds_alternative<SavedMoves>(problem.solution)) {
                // Only right moves are saved, so honest students have the same ones.
                answer.fingerprint.clear();
            }
            if (answer.problem && !isSameProblem(problem, m_sheet->problems[*answer.problem])) {
                answer.notices.append(noticeOfOtherProblem(own));
            }
            answers.push_back(std::move(answer));
        }
        return answers.empty() ? std::vector<FoundAnswer>(1) : answers;
    }

    static bool isSameProblem(const Problem &one, const Problem &other)
    {
        const auto graphOf = [](const Problem &problem) {
            std::set<std::tuple<EdgeKey, TextWord>> graph;
            if (problem.given && problem.given->isDiagram()) {
                problem.given->diagram().visitTransitions(
                    [&](EdgeKey key, const Label &label) { graph.emplace(key, label.read); });
            }
            return graph;
        };
        const auto textOf = [](const Problem &problem) {
            return problem.given && problem.given->isText() ? shownText(*problem.given) : QString();
        };
        return taskText(one) == taskText(other) && graphOf(one) == graphOf(other) && textOf(one) == textOf(other);
    }

    QString noticeOfOtherProblem(const ProblemSheet &own) const
    {
        if (m_sheet->hasVariants() && !own.student.empty()) {
            return nerode::Tr::tr("This copy was made for “%1”, whose variant is not the one that it is marked by.")
                .arg(printable(toQString(own.student)));
        }
        return nerode::Tr::tr("The task in this file differs from the one that it is marked by.");
    }

    const SubmittedFile *m_file;
    const ProblemSheet *m_sheet;
    const GradingRules *m_rules;
    Budget *m_budget;
    QByteArray m_bytes;
};

} // namespace

std::vector<FoundAnswer> answersIn(const SubmittedFile &file, const ProblemSheet &sheet, const GradingRules &rules,
                                   Budget &budget)
{
    QString failure = file.failure;
    try {
        if (failure.isEmpty()) {
            return AnswerReader(file, sheet, rules, budget).read();
        }
    } catch (const std::exception &) {
        failure = failureOf(file, rules.frontend);
    }
    return {{.problem = problemNamedBy(sheet, file.ownName), .failure = failure, .preview = previewOf(file)}};
}

QString failureOf(const SubmittedFile &file, Frontend frontend)
{
    const Failure failure = explainFailure(std::current_exception(), frontend);
    if (failure.kind == Failure::Kind::Cancelled) {
        throw Cancelled();
    }
    const QString name = QDir::toNativeSeparators(file.path) + u": "_s;
    return failure.message.startsWith(name) ? failure.message.sliced(name.size()) : failure.message;
}

} // namespace nerode
