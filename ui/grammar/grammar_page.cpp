#include "ui/grammar/grammar_page.h"

#include "core/algorithms/grammar/chomsky.h"
#include "core/analysis/grammar_facts.h"
#include "core/layout/arrange.h"
#include "core/operations/catalog.h"
#include "core/operations/course_menus.h"
#include "core/operations/grammar/derive_word.h"
#include "core/operations/grammar/narrate_derivation.h"
#include "core/text/grammar/grammar_syntax.h"
#include "ui/grammar/facts_panel.h"
#include "ui/grammar/rule_highlighter.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/figure/figure_view.h"
#include "ui/widgets/pages/picture_export.h"

#include <QComboBox>
#include <QDir>
#include <QMenu>
#include <QPlainTextEdit>
#include <QSpinBox>

namespace nerode {

using namespace Qt::StringLiterals;

struct GrammarPage::Report
{
    QString description;
    Guesses guesses;
    ChomskyType type;
    Reply reply;
    QString verdict;
    QStringList derivations{};
    std::optional<AnswerPicture> tree{};
    Figure figure{};

    static Report of(const Subject &subject, const QString &word, const DerivationSettings &settings,
                     const Notation &notation, Budget &budget)
    {
        const auto [grammar, guesses] = parseGrammar(subject.grammar(), budget);
        const WordDerivation found = deriveWord(grammar, word, settings, notation, budget);
        Report report{describeType(grammar, notation), guesses, classify(grammar).type, found.reply,
                      (found.sentence + u' ' + found.boundNote).trimmed()};
        // Without a tree above it, the derivation has the room for a line for each form.
        const QString arrow = report.type >= ChomskyType::ContextFree ? u" ⇒ "_s : u"\n⇒ "_s;
        for (const Derivation &derivation : found.derivations) {
            report.derivations.append(derivationText(grammar, derivation, arrow, notation, budget));
        }
        if (!found.trees.empty()) {
            DrawnTree drawn = DrawnTree::of(found.trees, notation);
            report.figure = drawn.nodes.size() <= maxDrawnStates
                ? Figure(drawn.toDiagram(budget), {notation, {}, false})
                : Figure();
            report.tree = treePicture(std::move(drawn));
        }
        return report;
    }
};

GrammarPage::GrammarPage(std::unique_ptr<TextDocument> document, const Preferences &preferences)
    : TextPage(std::move(document), preferences, tr("Rules"), u"from-grammar"_s)
    , m_order(new QComboBox)
    , m_bound(new QSpinBox)
    , m_derivations(new QPlainTextEdit)
    , m_steps(new QPushButton(tr("Step by step")))
    , m_export(new QPushButton(tr("Export the tree…")))
    , m_practice(new QPushButton(tr("Let me try")))
    , m_keep(new QPushButton(tr("Keep as a test")))
{
    editor().setPlaceholderText(u"S -> aB | "_s + preferences.notation().emptyWord);
    automatonButton().setToolTip(tr("It gets a stack only if the grammar is not regular"));
    figureView()->setAccessibleName(tr("Syntax tree"));
    createControls();
    createFacts();
    connect(m_derivations, &QPlainTextEdit::copyAvailable, this, &Page::statusChanged);
    connect(m_order, &QComboBox::currentIndexChanged, this, &GrammarPage::recompute);
    connect(m_bound, &QSpinBox::valueChanged, this, &GrammarPage::recompute);
    connect(m_export, &QPushButton::clicked, this, [this] {
        if (m_tree) {
            exportPicture(*this, *m_tree, QFileInfo(this->document().file().path).path(), this->preferences());
        }
    });
    connect(m_steps, &QPushButton::clicked, this, [this] { requestDerivation(Manner::StepByStep); });
    connect(m_practice, &QPushButton::clicked, this, [this] { requestDerivation(Manner::Practice); });
    connect(m_keep, &QPushButton::clicked, this, &GrammarPage::keepAsTest);
    recompute();
}

QString GrammarPage::hint() const
{
    return tr("One rule a line, as in S -> aB | ε · capitals are variables · a left side may have several symbols, as "
              "in a B -> a b")
        .replace(u'ε', preferences().notation().emptyWord);
}

void GrammarPage::startWorkOnText()
{
    const DerivationSettings settings{m_order->currentIndex() == 0 ? DerivationOrder::Leftmost
                                                                   : DerivationOrder::Rightmost,
                                      static_cast<std::size_t>(m_bound->value())};
    const auto work = [subject = document().subject(), typed = word(), settings, notation = preferences().notation()](
                          Budget &budget) { return Report::of(subject, typed, settings, notation, budget); };
    compute(work, [this](const Report &report) { showReport(report); });
}

void GrammarPage::showFailure(const Failure &failure)
{
    TextPage::showFailure(failure);
    m_derivations->clear();
    m_bound->setVisible(failure.kind != Failure::Kind::BadInput);
    for (QWidget *control : QWidgetList{m_steps, m_practice, m_keep, m_export} + m_menus) {
        control->setEnabled(false);
    }
}

void GrammarPage::createControls()
{
    m_order->setAccessibleName(tr("Order"));
    m_order->addItem(tr("Leftmost"), u"leftmost"_s);
    m_order->addItem(tr("Rightmost"), u"rightmost"_s);
    m_bound->setAccessibleName(tr("The most forms to try"));
    m_bound->setRange(1'000, 100'000'000);
    m_bound->setSingleStep(100'000);
    m_bound->setValue(static_cast<int>(DerivationSettings().maxForms));
    m_bound->setPrefix(tr("Forms to try:") + u' ');
    m_bound->setToolTip(m_bound->accessibleName());
    for (QWidget *control : std::initializer_list<QWidget *>{m_keep, m_order, m_bound, m_steps, m_practice, m_export}) {
        addBesideWord(control);
    }
    m_keep->setToolTip(
        tr("From now on, expect this verdict. The test is a comment in the text, where you can change it"));
    m_practice->setToolTip(tr("Derive the word yourself, by choosing the rules"));
    m_menus = {createTransformMenu(), createParseMenu()};
    std::ranges::for_each(m_menus, [this](QWidget *menu) { addBesideAutomatonButton(menu); });
    m_derivations->setObjectName(u"derivations"_s);
    m_derivations->setAccessibleName(tr("Derivation"));
    m_derivations->setReadOnly(true);
    m_derivations->setTabChangesFocus(true);
    setRole(*m_derivations, "math");
    addUnderFigure(m_derivations, 1);
}

void GrammarPage::createFacts()
{
    auto *facts = new FactsPanel(preferences());
    auto *highlighter = new RuleHighlighter(*editor().document(), preferences());
    addUnderText(scrolling(facts), 1);
    const auto follow = [this, facts] { facts->follow(document().subject()); };
    connect(&document(), &TextDocument::changed, facts, follow);
    connect(&preferences(), &Preferences::changed, facts, follow);
    connect(facts, &FactsPanel::wordChosen, this, &GrammarPage::showWord);
    connect(facts, &FactsPanel::notesFound, &editor(), &SourceEditor::setLineNotes);
    connect(facts, &FactsPanel::variablesFound, highlighter, &RuleHighlighter::setVariables);
    editor().setLineNotes({});
    follow();
}

QPushButton *GrammarPage::createTransformMenu()
{
    auto *button = new QPushButton(tr("Transform"));
    button->setMenu(new QMenu(button));
    button->menu()->setToolTipsVisible(true);
    for (const QString &id : grammarTransformations()) {
        const Operation &operation = *findOperation(id);
        button->menu()
            ->addAction(operation.title, this, [this, id] { Q_EMIT operationRequested(id, {}, Manner::Apply); })
            ->setToolTip(operation.summary);
    }
    return button;
}

QPushButton *GrammarPage::createParseMenu()
{
    auto *button = new QPushButton(tr("Parse"));
    auto *menu = new QMenu(button);
    button->setMenu(menu);
    const auto add = [this](QMenu &to, const QString &title, const QString &id, const OptionValues &options,
                            Manner manner) {
        to.addAction(title, this, [this, id, options, manner] {
            OptionValues values = options;
            if (manner == Manner::StepByStep) {
                values.insert(u"word"_s, word().isEmpty() ? u"ε"_s : word());
            }
            Q_EMIT operationRequested(id, values, manner);
        });
    };
    const std::span<const Choice> methods = findOperation(u"parser"_s)->options.front().choices();
    add(*menu, findOperation(u"first-follow"_s)->title, u"first-follow"_s, {}, Manner::Apply);
    for (const Choice &method : methods) {
        add(*menu, tr("%1 table").arg(method.title), u"parser"_s, {{u"method"_s, method.id}}, Manner::Apply);
    }
    menu->addSeparator();
    add(*menu, tr("Watch %1 on the word").arg(findOperation(u"cyk"_s)->title), u"cyk"_s, {}, Manner::StepByStep);
    for (const Choice &method : methods) {
        add(*menu, tr("Watch %1 on the word").arg(method.title), u"parser"_s, {{u"method"_s, method.id}},
            Manner::StepByStep);
    }
    return button;
}

void GrammarPage::showReport(const Report &report)
{
    constexpr qsizetype longestShown = 20'000;
    const bool isParsed = report.type >= ChomskyType::ContextFree;
    showDescription(report.description, report.guesses, isParsed);
    setAutomatonOperation(automatonOperationFor(report.type));
    showVerdict(report.verdict, report.reply);
    m_reply = report.reply;
    m_tree = report.tree;
    m_isBeyondRegular = report.type != ChomskyType::Regular;
    Q_EMIT statusChanged();
    m_order->setVisible(isParsed);
    m_bound->setVisible(!isParsed);
    m_steps->setEnabled(report.reply == Reply::Yes);
    m_keep->setEnabled(report.reply != Reply::Unknown);
    m_practice->setEnabled(m_tree.has_value());
    m_export->setEnabled(m_tree.has_value());
    std::ranges::for_each(m_menus, [isParsed](QWidget *menu) { menu->setEnabled(isParsed); });

    const QString text = report.derivations.join(u'\n');
    m_derivations->setPlainText(text.size() > longestShown ? text.first(longestShown) + u'…' : text);
    m_derivations->setMaximumHeight(isParsed ? 84 : QWIDGETSIZE_MAX);
    figureView()->setVisible(isParsed);
    figureView()->setFigure(report.figure);
    figureView()->fitLegibly();
}

void GrammarPage::requestDerivation(Manner manner)
{
    const OptionValues options{{u"word"_s, word()},
                               {u"order"_s, m_order->currentData().toString()},
                               {u"forms"_s, QString::number(m_bound->value())}};
    Q_EMIT operationRequested(u"derive"_s, options, manner);
}

void GrammarPage::keepAsTest()
{
    const QString text = withTest(document().text(), word(), m_reply == Reply::Yes);
    document().replaceSubject(tr("Add a test"), Subject::ofText(SubjectType::Grammar, text.toStdString()));
}

} // namespace nerode
