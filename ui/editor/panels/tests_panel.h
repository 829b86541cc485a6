// Words with the verdicts that they should get. They are saved in the file, and run again after each edit.
#pragma once

#include "ui/editor/panels/live_panel.h"

class QLabel;
class QLineEdit;
class QPushButton;
class QTableView;

namespace nerode {

class TestsModel;

class TestsPanel : public LivePanel
{
    Q_OBJECT

public:
    TestsPanel(DiagramDocument &document, const Preferences &preferences, QWidget *parent = nullptr);

protected:
    void recompute() override;
    void withdrawAnswers() override;
    void showFailure(const Failure &failure) override;
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void setUpList();
    QLayout *createHeadline();
    QLayout *createEntryRow();
    void labelEntryRow();
    void addTyped(bool shouldAccept);
    /// Returns whether the text could be read.
    bool addText(const QString &text, bool shouldAccept);
    /// `complaint` says what was wrong with the text.
    void editAsText(const QString &text, const QString &complaint);
    void showMenu(QPoint position);
    void copySelected() const;
    void removeSelected();
    bool handleListKey(const QKeyEvent &key);
    void showScore();
    std::set<int> selectedRows() const;

    TestsModel *m_model;
    QTableView *m_list;
    QLineEdit *m_field;
    QPushButton *m_accept;
    QPushButton *m_reject;
    QLabel *m_score;
    QLabel *m_complaint;
};

} // namespace nerode
