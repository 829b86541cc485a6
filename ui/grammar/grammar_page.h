// A tab in which a grammar of any type is edited, and a word is derived in it as it is typed.
#pragma once

#include "core/operations/operation.h"
#include "ui/widgets/pages/file_page.h"
#include "ui/widgets/preferences.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QPlainTextEdit;
class QPushButton;
class QSpinBox;

namespace nerode {

class GrammarPage : public FilePage
{
    Q_OBJECT

public:
    /// `name` is shown until it has a file.
    GrammarPage(const QString &text, QString name, SourceFile file, const Preferences &preferences,
                QWidget *parent = nullptr);

    QString hint() const override;
    FigureView *figureView() const override { return m_tree; }
    Banner &banner() const override { return *m_banner; }
    std::optional<TextField> textField() const override;

    QString name() const override;
    const SourceFile &file() const override { return m_file; }
    bool isModified() const override;
    Contents contents() const override;
    void markSaved(const SourceFile &file) override;
    void markUnsaved() override;

private:
    struct Report;

    QWidget *createRulesSide();
    QWidget *createWordSide();
    OptionValues options() const;
    void recompute();
    void showReport(const Report &report);
    void showFailure(const Failure &failure);
    void exportTree();

    const Preferences *m_preferences;
    QString m_name;
    SourceFile m_file;
    QPlainTextEdit *m_rules;
    QLabel *m_type;
    QPushButton *m_toAutomaton;
    QLineEdit *m_word;
    QComboBox *m_order;
    QSpinBox *m_bound;
    QLabel *m_verdict;
    /// Holds the tree and the derivations. The banner lies over it.
    QWidget *m_results;
    FigureView *m_tree;
    QPlainTextEdit *m_derivations;
    QPushButton *m_steps;
    QPushButton *m_export;
    Banner *m_banner;
    std::shared_ptr<const Diagram> m_picture;
    Job m_checking;
};

} // namespace nerode
