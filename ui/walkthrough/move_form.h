// The blanks of any question, as chips to click and a field to type in.
#pragma once

#include "core/steps/practice/question.h"

#include <QWidget>

class QLineEdit;
class QPushButton;

namespace nerode {

class MoveForm : public QWidget
{
    Q_OBJECT

public:
    explicit MoveForm(QWidget *parent = nullptr);

    const Question &question() const { return m_question; }
    const Move &draft() const { return m_draft; }
    /// The draft starts with the presets.
    void ask(Question question);
    /// What the keyboard can reach, in order.
    QWidgetList controls() const;
    void clickState(StateRef state);
    void clickCell(ViewId view, CellIndex index);

Q_SIGNALS:
    void picked();

private:
    struct Chip
    {
        std::size_t blank;
        /// None for the empty set.
        std::optional<Pick> pick;
        QPushButton *button;
    };

    void addChip(std::size_t blank, const Candidate &candidate);
    void addEmptySetChip(std::size_t blank);
    QPushButton *addChipButton(const Blank &blank, const QString &text);
    void addField(const Blank &blank);
    void showDraft();

    Question m_question;
    Move m_draft;
    std::vector<Chip> m_chips;
};

} // namespace nerode
