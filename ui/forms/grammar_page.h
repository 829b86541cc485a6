// A tab in which a grammar of any type is edited, and a word is derived in it as it is typed.
#pragma once

#include "core/catalog/operation.h"
#include "ui/widgets/page.h"
#include "ui/widgets/preferences.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QPlainTextEdit;
class QPushButton;
class QSpinBox;

namespace nerode {

class GrammarPage : public Page
{
    Q_OBJECT

public:
    /// `path` is empty unless saving may replace that file.
    GrammarPage(const QString &text, QString name, QString path, const Preferences &preferences,
                QWidget *parent = nullptr);

    QString title() const override;
    QString hint() const override;
    FigureView *figureView() const override { return m_tree; }
    Banner &banner() const override { return *m_banner; }

    const QString &name() const { return m_name; }
    const QString &path() const { return m_path; }
    bool isModified() const;
    /// Says in the banner if it fails.
    bool saveTo(const QString &path);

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
    QString m_path;
    QPlainTextEdit *m_rules;
    QLabel *m_type;
    QPushButton *m_toAutomaton;
    QLineEdit *m_word;
    QComboBox *m_order;
    QSpinBox *m_bound;
    QLabel *m_verdict;
    FigureView *m_tree;
    QPlainTextEdit *m_derivations;
    QPushButton *m_steps;
    QPushButton *m_export;
    Banner *m_banner;
    std::shared_ptr<const Diagram> m_picture;
    Job m_checking;
};

} // namespace nerode
