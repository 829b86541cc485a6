#include "ui/grammar/grammar_page.h"

#include "core/algorithms/grammar/chomsky.h"
#include "core/formats/files.h"
#include "core/layout/arrange.h"
#include "core/operations/catalog.h"
#include "core/text/error.h"
#include "ui/render/export/export.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs/file_dialogs.h"
#include "ui/widgets/figure/figure_view.h"

#include <QApplication>
#include <QBoxLayout>
#include <QComboBox>
#include <QDir>
#include <QFileInfo>
#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QSplitter>
#include <QVBoxLayout>

namespace nerode {

using namespace Qt::StringLiterals;

struct GrammarPage::Report
{
    QString type;
    ChomskyType number;
    Outcome derived;
    Figure figure{};

    static Report of(const Request &request, Budget &budget)
    {
        const Outcome typed = perform(*findOperation(u"grammar-type"_s), request, budget);
        const auto &answer = std::get<Answer>(typed.result);
        Report report{(QStringList{answer.text} + typed.notes).join(u' '),
                      static_cast<ChomskyType>(answer.json[u"type"].toInt()),
                      perform(*findOperation(u"derive"_s), request, budget)};
        report.derived.notes = report.derived.notes.mid(typed.notes.size());
        if (const std::shared_ptr<const Diagram> &picture = std::get<Answer>(report.derived.result).picture;
            picture && isDrawable(*picture)) {
            report.figure = Figure(*picture, {request.notation, {}, false});
        }
        return report;
    }
};

GrammarPage::GrammarPage(const QString &text, QString name, SourceFile file, const Preferences &preferences,
                         QWidget *parent)
    : FilePage(parent)
    , m_preferences(&preferences)
    , m_name(std::move(name))
    , m_file(std::move(file))
    , m_rules(new QPlainTextEdit(text))
    , m_type(wrappingLabel())
    , m_toAutomaton(new QPushButton(tr("Make an automaton")))
    , m_word(new QLineEdit)
    , m_order(new QComboBox)
    , m_bound(new QSpinBox)
    , m_verdict(wrappingLabel())
    , m_results(new QWidget)
    , m_tree(new FigureView(preferences))
    , m_derivations(new QPlainTextEdit)
    , m_steps(new QPushButton(tr("Step by step")))
    , m_export(new QPushButton(tr("Export the tree…")))
    , m_banner(new Banner(m_results))
{
    auto *splitter = new QSplitter;
    splitter->addWidget(createRulesSide());
    splitter->addWidget(createWordSide());
    splitter->setChildrenCollapsible(false);
    splitter->setStretchFactor(1, 1);
    splitter->setSizes({400, 900});
    tightColumn(this)->addWidget(splitter);
    setFocusProxy(m_rules);
    m_rules->document()->setModified(false);

    connect(m_rules, &QPlainTextEdit::textChanged, this, &GrammarPage::recompute);
    connect(m_rules, &QPlainTextEdit::textChanged, this, &FilePage::workChanged);
    connect(m_rules, &QPlainTextEdit::modificationChanged, this, &FilePage::workChanged);
    connect(this, &FilePage::workChanged, this, &Page::statusChanged);
    for (const auto signal :
         {&QPlainTextEdit::undoAvailable, &QPlainTextEdit::redoAvailable, &QPlainTextEdit::copyAvailable}) {
        connect(m_rules, signal, this, &Page::statusChanged);
    }
    connect(m_derivations, &QPlainTextEdit::copyAvailable, this, &Page::statusChanged);
    connect(m_word, &QLineEdit::selectionChanged, this, &Page::statusChanged);
    connect(m_word, &QLineEdit::textChanged, this, &Page::statusChanged);
    connect(qApp, &QApplication::focusChanged, this, [this](const QWidget * /*left*/, const QWidget *entered) {
        if (isAncestorOf(entered)) {
            Q_EMIT statusChanged();
        }
    });
    connect(m_word, &QLineEdit::textChanged, this, &GrammarPage::recompute);
    connect(m_order, &QComboBox::currentIndexChanged, this, &GrammarPage::recompute);
    connect(m_bound, &QSpinBox::valueChanged, this, &GrammarPage::recompute);
    connect(&preferences, &Preferences::changed, this, &GrammarPage::recompute);
    connect(m_tree, &FigureView::cameraChanged, this, &Page::statusChanged);
    connect(&m_checking, &Job::failed, this, &GrammarPage::showFailure);
    connect(m_export, &QPushButton::clicked, this, &GrammarPage::exportTree);
    connect(m_steps, &QPushButton::clicked, this,
            [this] { Q_EMIT operationRequested(u"derive"_s, options(), Manner::StepByStep); });
    connect(m_toAutomaton, &QPushButton::clicked, this,
            [this] { Q_EMIT operationRequested(u"from-grammar"_s, options(), Manner::Apply); });
    recompute();
}

QString GrammarPage::hint() const
{
    return tr("One rule a line, as in S -> aSb | ε · capitals are variables · a left side may have several symbols, as "
              "in a B -> a b");
}

std::optional<TextField> GrammarPage::textField() const
{
    if (focusWidget() == m_word) {
        return m_word;
    }
    return focusWidget() == m_derivations ? m_derivations : m_rules;
}

QString GrammarPage::name() const
{
    return m_file.path.isEmpty() ? m_name : QFileInfo(m_file.path).completeBaseName();
}

bool GrammarPage::isModified() const
{
    return m_rules->document()->isModified();
}

Contents GrammarPage::contents() const
{
    return m_rules->toPlainText();
}

void GrammarPage::markSaved(const SourceFile &file)
{
    m_file = file;
    m_rules->document()->setModified(false);
    Q_EMIT workChanged();
}

void GrammarPage::markUnsaved()
{
    m_rules->document()->setModified(true);
}

QWidget *GrammarPage::createRulesSide()
{
    m_rules->setObjectName(u"grammarRules"_s);
    m_rules->setAccessibleName(tr("Rules"));
    m_rules->setPlaceholderText(u"S -> aSb | ε"_s);
    m_rules->setTabChangesFocus(true);
    setRole(*m_rules, "formula");
    m_type->setObjectName(u"grammarType"_s);
    m_type->setMinimumHeight(4 * fontMetrics().lineSpacing());
    m_type->setAlignment(Qt::AlignTop);
    auto *side = new QWidget;
    auto *layout = new QVBoxLayout(side);
    layout->setContentsMargins(16, 12, 16, 12);
    layout->addWidget(plainLabel(tr("Rules"), "heading"));
    layout->addWidget(m_rules, 1);
    layout->addWidget(m_type);
    layout->addWidget(m_toAutomaton, 0, Qt::AlignLeft);
    return side;
}

QWidget *GrammarPage::createWordSide()
{
    m_word->setObjectName(u"grammarWord"_s);
    m_word->setAccessibleName(tr("Word"));
    m_word->setPlaceholderText(tr("Type a word"));
    setRole(*m_word, "math");
    m_order->setAccessibleName(tr("Order"));
    m_order->addItem(tr("Leftmost"), u"leftmost"_s);
    m_order->addItem(tr("Rightmost"), u"rightmost"_s);
    m_bound->setAccessibleName(tr("The most forms to try"));
    m_bound->setRange(1'000, 100'000'000);
    m_bound->setSingleStep(100'000);
    m_bound->setValue(200'000);
    m_bound->setPrefix(tr("Forms to try:") + u' ');
    m_bound->setToolTip(m_bound->accessibleName());
    m_verdict->setObjectName(u"grammarVerdict"_s);
    m_tree->setAccessibleName(tr("Syntax tree"));
    m_derivations->setObjectName(u"derivations"_s);
    m_derivations->setAccessibleName(tr("Derivation"));
    m_derivations->setReadOnly(true);
    m_derivations->setTabChangesFocus(true);

    setRole(*m_derivations, "math");
    auto *row = new QHBoxLayout;
    for (QWidget *widget : std::initializer_list<QWidget *>{plainLabel(tr("Word"), "heading"), m_word, m_order, m_bound,
                                                            m_steps, m_export}) {
        row->addWidget(widget, widget == m_word ? 1 : 0);
    }
    auto *side = new QWidget;
    auto *layout = new QVBoxLayout(side);
    layout->setContentsMargins(16, 12, 16, 12);
    layout->addLayout(row);
    layout->addWidget(m_verdict);
    layout->addWidget(m_results, 1);
    QVBoxLayout *results = tightColumn(m_results);
    results->setSpacing(layout->spacing());
    results->addWidget(m_tree, 4);
    results->addWidget(m_derivations, 1);
    return side;
}

OptionValues GrammarPage::options() const
{
    return {{u"grammar"_s, m_rules->toPlainText()},
            {u"word"_s, m_word->text()},
            {u"order"_s, m_order->currentData().toString()},
            {u"forms"_s, QString::number(m_bound->value())}};
}

void GrammarPage::recompute()
{
    const Request request{.operands = {}, .options = options(), .notation = m_preferences->notation()};
    m_banner->dismissIfOutdated();
    m_verdict->setText(tr("Working…"));
    m_checking.start(
        m_preferences->limits(), [request](Budget &budget) { return Report::of(request, budget); },
        [this](const Report &report) { showReport(report); });
}

void GrammarPage::showReport(const Report &report)
{
    constexpr qsizetype longestShown = 20'000;
    const auto &answer = std::get<Answer>(report.derived.result);
    const bool isParsed = report.number >= ChomskyType::ContextFree;
    const QString derivations = answer.text.section(u'\n', 1).replace(u" ⇒ "_s, isParsed ? u" ⇒ "_s : u"\n⇒ "_s);
    m_type->setText(report.type);
    setRole(*m_type, "");
    m_toAutomaton->setEnabled(report.number == ChomskyType::Regular);
    m_toAutomaton->setToolTip(tr("Only a regular grammar makes an automaton."));
    m_tree->setVisible(isParsed);
    m_derivations->setMaximumHeight(isParsed ? 110 : QWIDGETSIZE_MAX);
    m_order->setVisible(isParsed);
    m_bound->setVisible(!isParsed);
    m_verdict->setText((QStringList{answer.text.section(u'\n', 0, 0)} + report.derived.notes).join(u' '));
    const char *ifNo = report.derived.isUnfinished ? "hintNote" : "badNote";
    const char *ifAsked = answer.isYes ? "goodNote" : ifNo;
    // An empty field may be no question yet, and then a no is no error.
    setRole(*m_verdict, m_word->text().isEmpty() ? "note" : ifAsked);
    m_derivations->setPlainText(derivations.size() > longestShown ? derivations.first(longestShown) + u'…'
                                                                  : derivations);
    m_picture = answer.picture;
    m_tree->setFigure(report.figure);
    m_tree->fit();
    m_steps->setEnabled(answer.isYes);
    m_export->setEnabled(m_picture != nullptr);
}

void GrammarPage::showFailure(const Failure &failure)
{
    const bool isAboutRules = failure.kind == Failure::Kind::BadInput;
    m_type->setText(isAboutRules ? failure.message : QString());
    setRole(*m_type, m_rules->document()->isEmpty() ? "muted" : "bad");
    m_verdict->setText(isAboutRules ? tr("A word is derived once the rules can be read.") : failure.message);
    setRole(*m_verdict, "note");
    m_derivations->clear();
    m_tree->setFigure({});
    m_bound->setVisible(!isAboutRules);
    for (QPushButton *button : {m_toAutomaton, m_steps, m_export}) {
        button->setEnabled(false);
    }
}

void GrammarPage::exportTree()
{
    QList<FileType> types;
    for (const PictureFormat &format : pictureFormats()) {
        types.append({format.title, format.id});
    }
    // The picture may change while the dialog is open.
    Export chosen{m_picture, {}, {.figure = {m_preferences->notation(), {}, false}, .carriesDiagram = false}};
    const QString path =
        askForFileToWrite(this, tr("Export"), QFileInfo(m_file.path).dir().filePath(tr("tree")), types);
    if (path.isEmpty()) {
        return;
    }
    chosen.type = ExportType::ofExtension(QFileInfo(path).suffix());
    const auto work = [chosen, path](Budget &budget) {
        QStringList sentences{tr("Exported to %1.").arg(QDir::toNativeSeparators(path))};
        writeFile(path, [&](QIODevice &device) { sentences += chosen.writeTo(device, budget); });
        return sentences.join(u' ');
    };
    startWork(tr("Exporting"), m_preferences->limits(), work,
              [this](const QString &text) { m_banner->say(text, Banner::Tone::Good); });
}

} // namespace nerode
