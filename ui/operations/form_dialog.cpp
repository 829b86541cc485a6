#include "ui/operations/form_dialog.h"

#include "core/layout/arrange.h"
#include "core/operations/perform.h"
#include "core/operations/typed_operand.h"
#include "core/text/tr.h"
#include "ui/operations/option_form.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/figure/figure_view.h"

#include <QDialogButtonBox>
#include <QGraphicsOpacityEffect>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

using namespace Qt::StringLiterals;

namespace nerode {

struct FormDialog::Trial
{
    Figure figure;
    QStringList sentences;

    static Trial of(const Task &task, Budget &budget)
    {
        constexpr std::size_t maxPreviewedStates = 80;
        constexpr qsizetype longestAnswer = 240;
        QStringList notices;
        Request request{loadOperands(task, notices, budget), task.options, task.words, task.notation};
        takeTypedOperand(*task.operation, request, budget);
        const Outcome outcome = perform(*task.operation, request, budget);
        if (!std::holds_alternative<NamedAutomaton>(outcome.result)) {
            const auto *subject = std::get_if<Subject>(&outcome.result);
            const Answer answer = subject != nullptr ? textAnswer(*subject) : std::get<Answer>(outcome.result);
            const bool isShort = answer.table() == nullptr && answer.text.size() <= longestAnswer;
            return {{}, (isShort ? QStringList{answer.text} : QStringList()) + outcome.notes};
        }
        const auto &automaton = std::get<NamedAutomaton>(outcome.result);
        const QString size = tr("%Ln state(s), over %1.", nullptr, plural(automaton.stateCount()))
                                 .arg(alphabetText(automaton.alphabet()));
        Trial trial{{}, outcome.notes + QStringList{size}};
        if (automaton.stateCount() <= maxPreviewedStates) {
            Diagram diagram = automaton.toDiagram(budget);
            completePositions(diagram, budget);
            trial.figure = Figure(diagram, {request.notation});
        }
        return trial;
    }
};

FormDialog::FormDialog(Task task, const Preferences &preferences, QWidget *parent)
    : QDialog(parent)
    , m_task(std::move(task))
    , m_form(new OptionForm(*m_task.operation, m_task.options))
    , m_remark(wrappingLabel())
    , m_preview(new FigureView(preferences))
{
    const Operation &operation = *m_task.operation;
    const bool hasPreview = operation.yields == Yield::Automaton && !operation.asksUser();
    setWindowTitle(operation.title);
    m_remark->setObjectName(u"formRemark"_s);
    m_remark->setAlignment(Qt::AlignTop);
    m_remark->setMinimumHeight(2 * fontMetrics().lineSpacing());
    m_preview->setAccessibleName(tr("Preview"));
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    m_accept = buttons->button(QDialogButtonBox::Ok);

    auto *layout = new QVBoxLayout(this);
    layout->setSpacing(10);
    layout->addWidget(wrappingLabel(operation.summary, "heading"));
    layout->addWidget(m_form);
    layout->addWidget(m_remark, hasPreview ? 0 : 1);
    layout->addWidget(m_preview, 1);
    layout->addWidget(buttons);
    m_preview->setVisible(hasPreview);
    resize(hasPreview ? QSize(820, 560) : QSize(560, 230));

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_form, &OptionForm::changed, this, &FormDialog::check);
    connect(&m_job, &Job::failed, this, &FormDialog::showFailure);
    m_form->setFocus();
    check();
}

OptionValues FormDialog::values() const
{
    return m_form->values();
}

void FormDialog::check()
{
    m_accept->setEnabled(m_form->isFilled());
    if (!m_form->isFilled()) {
        m_job.cancel();
        showTrial({});
        return;
    }
    m_task.options = m_form->values();
    m_job.start(
        {.states = 20'000, .memoryBytes = gibibyte / 8},
        [task = m_task](Budget &budget) { return Trial::of(task, budget); },
        [this](const Trial &trial) { showTrial(trial); });
}

void FormDialog::showTrial(const Trial &trial)
{
    remark(trial.sentences.join(u' '), "");
    m_preview->setGraphicsEffect(nullptr);
    m_preview->setFigure(trial.figure);
    m_preview->fit();
}

void FormDialog::showFailure(const Failure &failure)
{
    // Text that is only half typed is often wrong, so the last picture stays, faded.
    if (failure.kind == Failure::Kind::BadInput) {
        remark(failure.message, "bad");
        auto *faded = new QGraphicsOpacityEffect;
        faded->setOpacity(0.3);
        m_preview->setGraphicsEffect(faded);
        m_accept->setEnabled(false);
    } else {
        showTrial({{}, {tr("This is too large to try out while you type.")}});
    }
}

void FormDialog::remark(const QString &text, const char *role)
{
    m_remark->setText(text);
    setRole(*m_remark, role);
}

} // namespace nerode
