#include "core/operations/learn/teacher_drill.h"

#include "core/algorithms/decide/run.h"
#include "core/operations/learn/narrate_lesson.h"
#include "core/text/tr.h"

namespace nerode {
namespace {

/// Here the roles are turned round: L* learns a language that only the user knows.
class TeacherDrill : public Drill
{
public:
    TeacherDrill(Script &script, const Alphabet &alphabet)
        : m_script(&script)
        , m_learner(alphabet, script.budget())
        , m_narrator(script)
    {
        goOn(Tr::tr("Think of a regular language over %1.").arg(alphabetText(alphabet)));
    }

    bool isDone() const override { return m_isDone; }

    Question question() const override
    {
        if (!m_query) {
            return {.prompt = Tr::tr(
                        "Does the hypothesis accept just your language? If not, give a word that it gets wrong."),
                    .blanks = {{Blank::Kind::Text, Tr::tr("Counterexample")}},
                    .nothingTitle = Tr::tr("It is right"),
                    .checkTitle = Tr::tr("It gets this wrong")};
        }
        m_narrator.markCells(*m_query);
        return {.prompt = Tr::tr("Is %1 in your language?").arg(text(*m_query)),
                .blanks = {},
                .nothingTitle = Tr::tr("No"),
                .marks = m_script->takeChanges(),
                .checkTitle = Tr::tr("Yes")};
    }

    std::optional<Remark> attempt(const Move &move) override
    {
        if (m_query) {
            ++m_counts.membership;
            m_learner.answer(*m_query, !move.claimsNothing);
            goOn((move.claimsNothing ? Tr::tr("%1 is not in the language.") : Tr::tr("%1 is in the language."))
                     .arg(text(*m_query)));
            return std::nullopt;
        }
        if (!move.claimsNothing) {
            return takeCounterexample(parseWord(move.text.trimmed(), m_learner.alphabet()));
        }
        ++m_counts.equivalence;
        m_narrator.end(m_counts);
        m_isDone = true;
        return std::nullopt;
    }

    bool knowsAnswers() const override { return false; }
    Remark hint(const Move & /*draft*/) const override { throw std::logic_error("only the user knows the language"); }
    void showMe(const Move &draft) override { hint(draft); }
    std::shared_ptr<const Diagram> product() const override { return m_isDone ? m_narrator.hypothesis() : nullptr; }

private:
    QString text(const Word &word) const { return m_script->notation().word(m_learner.alphabet().spell(word)); }

    std::optional<Remark> takeCounterexample(const TextWord &typed)
    {
        constexpr std::size_t longest = 40;
        Word word;
        for (const std::string &symbol : typed) {
            const std::optional<Symbol> found = m_learner.alphabet().find(symbol);
            if (!found) {
                return Remark{Tr::tr("%1 is not in the alphabet.").arg(symbolText(symbol))};
            }
            word.push_back(*found);
        }
        if (word.size() > longest) {
            return Remark{Tr::tr("That would take thousands of questions. Give a word of at most %n symbol(s).",
                                 nullptr, plural(longest))};
        }
        const bool isGuessed = accepts(m_hypothesis, word, m_script->budget());
        if (m_learner.known(word) == isGuessed) {
            m_narrator.markCells(word);
            const QString pattern = isGuessed
                ? Tr::tr("That is a contradiction: you said that %1 is in the language, and the hypothesis accepts it.")
                : Tr::tr("That is a contradiction: you said that %1 is not in the language, and the hypothesis rejects "
                         "it.");
            return remarkOn(*m_script, pattern.arg(text(word)));
        }
        ++m_counts.equivalence;
        m_learner.addCounterexample(word, !isGuessed);
        m_narrator.tell({learning::Refuted{word, !isGuessed}, &m_learner, m_counts});
        goOn({});
        return std::nullopt;
    }

    /// Up to the next question.
    void goOn(const QString &sentence)
    {
        m_query = m_learner.nextQuery();
        if (!sentence.isEmpty()) {
            m_narrator.tell(m_learner, m_counts, sentence, LessonNarrator::fillLine);
        }
        while (!m_query) {
            const learning::Advance advance = m_learner.advance();
            const auto *hypothesis = std::get_if<learning::Hypothesis>(&advance);
            m_query = m_learner.nextQuery();
            m_narrator.tell({advance, &m_learner, m_counts});
            if (hypothesis != nullptr) {
                m_hypothesis = hypothesis->dfa;
                layOutGraphs(m_script->walkthrough(), m_script->budget());
                return;
            }
        }
    }

    Script *m_script;
    Learner m_learner;
    LessonNarrator m_narrator;
    QueryCounts m_counts;
    std::optional<Word> m_query;
    Dfa m_hypothesis{{}};
    bool m_isDone = false;
};

} // namespace

std::unique_ptr<Drill> teacherDrill(Script &script, const Alphabet &alphabet)
{
    return std::make_unique<TeacherDrill>(script, alphabet);
}

} // namespace nerode
