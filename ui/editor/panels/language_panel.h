// What kind of automaton a document is, and what can be said of its language.
#pragma once

#include "core/analysis/diagnosis.h"
#include "ui/editor/panels/finding_list.h"
#include "ui/editor/panels/live_panel.h"

class QLabel;

namespace nerode {

class WordChips;
struct MinimalDfaFacts;

class LanguagePanel : public LivePanel
{
    Q_OBJECT

public:
    LanguagePanel(DiagramDocument &document, const Preferences &preferences, QWidget *parent = nullptr);

Q_SIGNALS:
    /// Some culprits have been selected.
    void selectionMade();

protected:
    void recompute() override;
    void withdrawAnswers() override;
    void showFailure(const Failure &failure) override;

private:
    /// What takes no DFA to find out, and so is shown first.
    struct Survey;

    void showSurvey(const Survey &survey);

    void showDfaFacts(const Survey &survey, const MinimalDfaFacts &facts);
    void showDfaIsOutOfReach(const std::optional<TextWord> &rejectedWord);
    void findDfaFacts(const Survey &survey);

    QLabel *m_kind;
    QLabel *m_counts;
    FindingList *m_findings;
    QLabel *m_extent;
    QLabel *m_minimal;
    QLabel *m_expression;
    WordChips *m_accepted;
    WordChips *m_rejected;
    QWidget *m_answers;
    /// Whether the survey shown is of the current diagram.
    bool m_hasSurvey = false;
};

} // namespace nerode
