#include "ui/forms/answer_dialog.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/tables.h"

#include <QAbstractTableModel>
#include <QClipboard>
#include <QDialogButtonBox>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTableView>
#include <QVBoxLayout>

using namespace Qt::StringLiterals;

namespace nerode {
namespace {

class AnswerModel : public QAbstractTableModel
{
public:
    AnswerModel(const AnswerTable &table, QObject *parent)
        : QAbstractTableModel(parent)
        , m_titles(table.titles)
        , m_rows(table.rows)
    {}

    int rowCount(const QModelIndex &parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
    }
    int columnCount(const QModelIndex &parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_titles.size());
    }

    QVariant data(const QModelIndex &index, int role) const override
    {
        constexpr qsizetype longestShown = 500;
        const QString text = m_rows.value(index.row()).value(index.column()).left(longestShown);
        if (role == Qt::ToolTipRole) {
            return plainToolTip(text);
        }
        return role == Qt::DisplayRole && index.isValid() ? text : QVariant();
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        return orientation == Qt::Horizontal && role == Qt::DisplayRole ? m_titles.value(section) : QVariant();
    }

private:
    QStringList m_titles;
    QList<QStringList> m_rows;
};

QWidget *createAnswerText(const QString &text)
{
    // Laying out one line of megabytes would stop the window.
    constexpr qsizetype longestShown = 20'000;
    auto *view = new QPlainTextEdit(text.size() > longestShown ? text.first(longestShown) + u'…' : text);
    view->setReadOnly(true);
    view->setTabChangesFocus(true);
    setRole(*view, "math");
    return view;
}

} // namespace

AnswerDialog::AnswerDialog(const QString &title, const Answer &answer, const QStringList &notes, QWidget *parent)
    : QDialog(parent)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(title);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons->addButton(tr("&Copy"), QDialogButtonBox::ActionRole), &QPushButton::clicked, this,
            [text = answer.text] { QGuiApplication::clipboard()->setText(text); });
    if (!answer.readBy.isEmpty()) {
        connect(buttons->addButton(tr("&Edit…"), QDialogButtonBox::ActionRole), &QPushButton::clicked, this,
                &AnswerDialog::editRequested);
    }
    QStringList sentences = notes;
    if (answer.table && !answer.table->sentence.isEmpty()) {
        sentences.prepend(answer.table->sentence);
    }
    if (answer.table && !answer.table->words.empty()) {
        sentences.append(tr("Click a row to run its word."));
    }
    QWidget *body = answer.table ? createTable(*answer.table) : createAnswerText(answer.text);
    body->setObjectName(u"answer"_s);
    body->setAccessibleName(title);
    auto *layout = new QVBoxLayout(this);
    if (!sentences.isEmpty()) {
        layout->addWidget(wrappingLabel(sentences.join(u' ')));
    }
    layout->addWidget(body, 1);
    layout->addWidget(buttons);
    resize(answer.table && answer.table->titles.size() > 2 ? 680 : 440, answer.table ? 380 : 260);
}

QWidget *AnswerDialog::createTable(const AnswerTable &table)
{
    QTableView *view = mathTable(*new AnswerModel(table, this));
    view->setSelectionBehavior(QAbstractItemView::SelectRows);
    view->setTabKeyNavigation(false);
    view->horizontalHeader()->setStretchLastSection(table.titles.size() <= 2);
    view->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    const auto choose = [this, words = table.words](const QModelIndex &index) {
        if (!words.empty()) {
            Q_EMIT wordChosen(words.at(static_cast<std::size_t>(index.row())));
        }
    };
    connect(view, &QTableView::clicked, this, choose);
    connect(view, &QTableView::activated, this, choose);
    // Once it has its font and its size.
    QMetaObject::invokeMethod(view, [view] { spreadColumns(*view, 0); }, Qt::QueuedConnection);
    return view;
}

} // namespace nerode
