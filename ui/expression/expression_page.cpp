#include "ui/expression/expression_page.h"

#include "core/algorithms/decide/run.h"
#include "core/algorithms/expressions/glushkov.h"
#include "core/analysis/language_facts.h"
#include "core/layout/arrange.h"
#include "core/text/directives.h"
#include "core/text/expression/expression_syntax.h"
#include "core/text/tr.h"
#include "ui/render/drawing/figure.h"
#include "ui/widgets/expression_field.h"
#include "ui/widgets/figure/figure_view.h"
#include "ui/widgets/pages/source_editor.h"
#include "ui/widgets/word_chips.h"

#include <QComboBox>
#include <QPlainTextEdit>

namespace nerode {

using namespace Qt::StringLiterals;

struct ExpressionPage::Report
{
    QString description;
    Guesses guesses;
    bool matches;
    QString verdict;
    std::vector<TextWord> shortestWords;
    Figure figure{};

    static Report of(const Subject &subject, const QString &typedWord, const Notation &notation, Budget &budget)
    {
        constexpr std::size_t wordCount = 8;
        constexpr std::size_t maxShownStates = 80;
        const ParsedExpression parsed = parseExpression(subject.expression(), budget);
        const NamedAutomaton automaton = NamedAutomaton::fresh(share(glushkov(parsed.expression, budget)));
        const TextWord word = parseWord(typedWord, automaton.alphabet());
        const bool matches = accepts(*automaton.nfa(), word, budget);
        const QString size = tr("Its automaton has %Ln state(s), over %1.", nullptr, plural(automaton.stateCount()))
                                 .arg(alphabetText(automaton.alphabet()));
        const QString pattern = matches ? tr("%1 is in the language.") : tr("%1 is not in the language.");
        Report report{size, parsed.guesses, matches, pattern.arg(shortenedWord(word, notation)),
                      firstTextWords(*automaton.nfa(), wordCount, budget)};
        if (automaton.stateCount() <= maxShownStates) {
            Diagram diagram = automaton.toDiagram(budget);
            completePositions(diagram, budget);
            report.figure = Figure(diagram, {notation});
        } else {
            report.description += u' ' + tr("It is too large to draw while you type.");
        }
        return report;
    }
};

ExpressionPage::ExpressionPage(std::unique_ptr<TextDocument> document, const Preferences &preferences)
    : TextPage(std::move(document), preferences, tr("Expression"), u"glushkov"_s)
    , m_shortest(new WordChips(tr("Shortest words"), "goodWord"))
    , m_syntax(syntaxBox())
{
    addBesideHeading(m_syntax);
    connect(m_syntax, &QComboBox::activated, this,
            [this](int index) { choose({m_syntax->currentText(), {.syntax = static_cast<ExpressionSyntax>(index)}}); });
    editor().setPlaceholderText(tr("such as %1").arg(u"(a|b)*abb"_s));
    figureView()->setAccessibleName(tr("Preview"));
    m_shortest->setObjectName(u"shortestWords"_s);
    addUnderFigure(m_shortest, 0);
    connect(m_shortest, &WordChips::chosen, this, &ExpressionPage::showWord);
    recompute();
}

QString ExpressionPage::hint() const
{
    return tr("| is union · * repeats · ? is optional · ε is the empty word · a line “# alphabet: a, b” says what Σ is")
        .replace(u'ε', preferences().notation().emptyWord);
}

void ExpressionPage::startWorkOnText()
{
    // The syntax is a line of the text, so the box follows typing and undo.
    m_syntax->setCurrentIndex(static_cast<int>(declaredSyntax(document().text())));
    const auto work = [subject = document().subject(), typed = word(), notation = preferences().notation()](
                          Budget &budget) { return Report::of(subject, typed, notation, budget); };
    compute(work, [this](const Report &report) { showReport(report); });
}

void ExpressionPage::showFailure(const Failure &failure)
{
    // An empty tab is no mistake yet.
    Failure shown = failure;
    if (document().text().trimmed().isEmpty()) {
        shown.message = tr("Type an expression, and its automaton appears on the right.");
    }
    TextPage::showFailure(shown);
    showAlternatives(remediesFor(document().text(), declaredSyntax(document().text())));
    m_shortest->hide();
}

void ExpressionPage::showReport(const Report &report)
{
    showDescription(report.description, report.guesses, true);
    showVerdict(report.verdict, replyOf(report.matches));
    m_shortest->setWords(report.shortestWords, preferences().notation(), tr("No word is accepted."));
    m_shortest->show();
    figureView()->setFigure(report.figure);
    figureView()->fit();
}

} // namespace nerode
