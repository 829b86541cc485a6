#include "core/steps/script.h"

#include <QRegularExpression>

#include <utility>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

/// Such as A, or {A,B}.
bool hasLetteredStates(const Diagram &diagram)
{
    constexpr std::size_t maxLookedAt = 100;
    static const QRegularExpression loneCapital(uR"(\b[A-Z]\b)"_s);
    return std::ranges::any_of(diagram.stateIds() | std::views::take(maxLookedAt), [&diagram](StateId id) {
        return QString::fromStdString(diagram.name(id)).contains(loneCapital);
    });
}

} // namespace

Script::Script(Notation notation, Budget &budget, std::optional<std::size_t> maxStates)
    : m_notation(std::move(notation))
    , m_budget(&budget)
    , m_maxStates(maxStates)
{}

void Script::setPseudocode(const QString &title, const QStringList &lines)
{
    m_walkthrough.title = title;
    m_walkthrough.pseudocode = lines;
}

ViewId Script::addView(View view)
{
    if (m_maxStates && view.diagram && view.diagram->stateCount() > *m_maxStates) {
        throw LimitExceeded(Resource::States, view.diagram->stateCount(), *m_maxStates);
    }
    if (m_walkthrough.steps.empty() && view.diagram && hasLetteredStates(*view.diagram)) {
        m_blockNaming = BlockNaming::Numbers;
    }
    const ViewId id = m_walkthrough.views.append(std::move(view));
    for (const ViewId each : m_walkthrough.views.ids()) {
        m_walkthrough.views[each].blockNaming = m_blockNaming;
    }
    change(id, change::Show{true});
    return id;
}

void Script::change(ViewId view, change::Any what)
{
    // Doubled for the text that most changes hold, and for the spare room of vectors.
    m_budget->requireMemory(++m_changeCount * 2 * sizeof(Change));
    m_budget->spend(16);
    m_changes.push_back({view, std::move(what)});
}

void Script::fillCell(ViewId view, CellIndex index, Cell cell)
{
    change(view, change::SetCell{index, std::move(cell)});
    change(view, change::MarkCell{index, Emphasis::Primary});
}

void Script::preface(const QString &sentence)
{
    m_preface.append(sentence);
}

void Script::say(const QStringList &sentences, std::optional<int> line)
{
    m_budget->requireSteps(m_walkthrough.steps.size() + 1);
    QStringList all = std::exchange(m_preface, {}) + sentences;
    all.removeAll(QString());
    m_walkthrough.steps.push_back({all.join(u' '), m_heldLine ? m_heldLine : line, std::exchange(m_changes, {})});
}

Walkthrough Script::finish() &&
{
    return std::move(m_walkthrough);
}

QString nameOfBlock(Block block, BlockNaming naming)
{
    if (naming == BlockNaming::Numbers) {
        return QString::number(indexOf(block) + 1);
    }
    constexpr std::size_t letterCount = 26;
    QString letters;
    for (std::size_t rest = indexOf(block) + 1; rest > 0; rest = (rest - 1) / letterCount) {
        letters.prepend(QChar(u'A' + static_cast<int>((rest - 1) % letterCount)));
    }
    return letters;
}

} // namespace nerode
