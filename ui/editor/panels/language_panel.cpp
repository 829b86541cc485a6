#include "ui/editor/panels/language_panel.h"

#include "core/algorithms/decide/finiteness.h"
#include "core/analysis/language_facts.h"
#include "core/text/tr.h"
#include "ui/editor/panels/alphabet_field.h"
#include "ui/editor/run/run_bar.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/word_chips.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

using namespace Qt::StringLiterals;

namespace nerode {

struct LanguagePanel::Survey
{
    std::shared_ptr<const CompiledDiagram> compiled;
    AutomatonClass kind;
    std::vector<Finding> findings;
    std::vector<TextWord> acceptedWords;
    bool isFinite;
    /// Empty unless there is a short one.
    QString expression;
};

namespace {

constexpr std::size_t listedWordCount = 5;
constexpr std::size_t longestShownExpression = 32;

QString kindTitle(AutomatonClass kind, const Notation &notation)
{
    switch (kind) {
    case AutomatonClass::CompleteDfa:
        return nerode::LanguagePanel::tr("Complete DFA");
    case AutomatonClass::PartialDfa:
        return nerode::LanguagePanel::tr("Partial DFA");
    case AutomatonClass::Nfa:
        return nerode::LanguagePanel::tr("NFA");
    default:
        return nerode::LanguagePanel::tr("%1-NFA").arg(notation.emptyWord);
    }
}

QString extentSentence(bool isEmpty, bool isFinite)
{
    if (isEmpty) {
        return LanguagePanel::tr("The language is empty.");
    }
    return isFinite ? LanguagePanel::tr("The language is finite.") : LanguagePanel::tr("The language is infinite.");
}

} // namespace

LanguagePanel::LanguagePanel(DiagramDocument &document, const Preferences &preferences, QWidget *parent)
    : LivePanel(document, preferences, parent)
    , m_kind(plainLabel())
    , m_counts(wrappingLabel())
    , m_findings(new FindingList(document, "muted"))
    , m_extent(wrappingLabel())
    , m_minimal(wrappingLabel())
    , m_expression(wrappingLabel({}, "formula"))
    , m_accepted(new WordChips(tr("Shortest accepted"), "goodWord"))
    , m_rejected(new WordChips(tr("Shortest rejected"), "word"))
    , m_answers(new QWidget)
{
    setObjectName(u"languagePanel"_s);
    m_accepted->setObjectName(u"acceptedWords"_s);
    m_rejected->setObjectName(u"rejectedWords"_s);
    m_expression->setObjectName(u"languageExpression"_s);
    m_expression->setToolTip(tr("An expression for the language"));
    m_expression->setTextInteractionFlags(Qt::TextSelectableByMouse);

    auto *headline = new QHBoxLayout;
    headline->setSpacing(10);
    headline->addWidget(m_kind, 0, Qt::AlignVCenter);
    headline->addWidget(m_counts, 1);
    auto *answers = new QVBoxLayout(m_answers);
    answers->setContentsMargins({});
    answers->setSpacing(5);
    answers->addWidget(m_findings);
    for (QWidget *widget :
         std::initializer_list<QWidget *>{m_extent, m_minimal, m_expression, m_accepted, m_rejected}) {
        answers->addWidget(widget);
    }
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(14, 12, 14, 8);
    layout->setSpacing(8);
    layout->addWidget(new AlphabetField(document));
    layout->addLayout(headline);
    layout->addWidget(m_answers);
    layout->addStretch();
    m_kind->hide();
    m_answers->hide();

    connect(m_findings, &FindingList::selectionMade, this, &LanguagePanel::selectionMade);
    connect(m_accepted, &WordChips::chosen, this, &LivePanel::wordChosen);
    connect(m_rejected, &WordChips::chosen, this, &LivePanel::wordChosen);
}

void LanguagePanel::recompute()
{
    m_hasSurvey = false;
    if (document().diagram().stateCount() == 0) {
        markAnswered();
        showFailure({Failure::Kind::BadInput, tr("As you draw, this panel tells what the automaton accepts.")});
        return;
    }
    const auto work = [diagram = document().snapshot(), notation = preferences().notation()](Budget &budget) {
        const auto compiled = std::make_shared<const CompiledDiagram>(*diagram, budget);
        return Survey{compiled,
                      classOf(*diagram, compiled->nfa()),
                      diagnose(*diagram, *compiled, notation, budget),
                      firstTextWords(compiled->nfa(), listedWordCount, budget),
                      hasFiniteLanguage(compiled->nfa(), budget),
                      briefExpression(compiled->nfa(), longestShownExpression, notation, budget)};
    };
    compute(work, [this](const Survey &survey) {
        showSurvey(survey);
        findDfaFacts(survey);
    });
}

void LanguagePanel::withdrawAnswers()
{
    m_minimal->setText(tr("Looking for the minimal DFA…"));
    m_rejected->setRemark(tr("Looking…"));
    if (!m_hasSurvey) {
        showFailure({Failure::Kind::Cancelled, tr("Working…")});
    }
}

void LanguagePanel::showFailure(const Failure &failure)
{
    m_kind->hide();
    m_answers->hide();
    m_counts->setText(failure.message);
    setRole(*m_counts, "muted");
}

void LanguagePanel::showSurvey(const Survey &survey)
{
    const Diagram &diagram = document().diagram();
    const Notation notation = preferences().notation();
    const bool isDfa = survey.kind == AutomatonClass::CompleteDfa || survey.kind == AutomatonClass::PartialDfa;
    m_kind->setText(kindTitle(survey.kind, notation));
    setRole(*m_kind, isDfa ? "goodChip" : "warningChip");
    m_counts->setText(tr("%1 · %2").arg(tr("%Ln state(s)", nullptr, plural(diagram.stateCount())),
                                        tr("%Ln transition(s)", nullptr, plural(diagram.transitionCount()))));
    setRole(*m_counts, "");
    m_findings->setFindings(survey.findings);
    m_extent->setText(extentSentence(survey.acceptedWords.empty(), survey.isFinite));
    m_expression->setText(tr("L = %1").arg(printable(survey.expression)));
    m_expression->setVisible(!survey.expression.isEmpty());
    m_accepted->setWords(survey.acceptedWords, notation, tr("No word is accepted."));
    m_kind->show();
    m_answers->show();
    m_hasSurvey = true;
}

void LanguagePanel::findDfaFacts(const Survey &survey)
{
    using Found = std::variant<MinimalDfaFacts, std::optional<TextWord>>;
    const auto work = [compiled = survey.compiled](Budget &budget) -> Found {
        try {
            return minimalDfaFacts(compiled->nfa(), listedWordCount, budget);
        } catch (const LimitExceeded &) {
            return searchRejectedWord(compiled->nfa(), budget);
        }
    };
    compute(work, [this, survey](const Found &found) {
        markAnswered();
        if (const auto *facts = std::get_if<MinimalDfaFacts>(&found)) {
            showDfaFacts(survey, *facts);
        } else {
            showDfaIsOutOfReach(std::get<std::optional<TextWord>>(found));
        }
    });
}

void LanguagePanel::showDfaFacts(const Survey &survey, const MinimalDfaFacts &facts)
{
    const std::size_t drawnCount = document().diagram().stateCount();
    const bool needsTrap = facts.hasTrap && facts.stateCount > 1;
    if (survey.kind == AutomatonClass::CompleteDfa && facts.stateCount == drawnCount) {
        m_minimal->setText(tr("This DFA is minimal."));
    } else if (needsTrap) {
        m_minimal->setText(tr("The minimal DFA has %Ln state(s) and a trap.", nullptr, plural(facts.stateCount - 1)));
    } else {
        m_minimal->setText(tr("The minimal DFA has %Ln state(s).", nullptr, plural(facts.stateCount)));
    }
    if (facts.rejectedWords.empty()) {
        m_extent->setText(tr("The language is universal."));
    }
    m_rejected->setWords(facts.rejectedWords, preferences().notation(),
                         tr("Every word over the alphabet is accepted."));
}

void LanguagePanel::showDfaIsOutOfReach(const std::optional<TextWord> &rejectedWord)
{
    m_minimal->setText(tr("The DFA is too large to build while you edit. Minimize will try it."));
    m_rejected->setWords(rejectedWord ? std::vector<TextWord>(1, *rejectedWord) : std::vector<TextWord>(),
                         preferences().notation(), tr("None was found, but the search was cut short."));
}

} // namespace nerode
