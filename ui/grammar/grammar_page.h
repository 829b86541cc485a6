// A tab in which a grammar of any type is edited, and a word is derived in it as it is typed.

#pragma once

#include "ui/widgets/pages/text_page.h"

class QComboBox;
class QSpinBox;

namespace nerode {

class GrammarPage final : public TextPage
{
    Q_OBJECT

public:
    GrammarPage(std::unique_ptr<TextDocument> document, const Preferences &preferences);

    QString hint() const override;

protected:
    void startWorkOnText() override;
    void showFailure(const Failure &failure) override;

private:
    struct Report;

    void createControls();
    void showReport(const Report &report);
    void requestSteps();
    void exportTree();

    QComboBox *m_order;
    QSpinBox *m_bound;
    QPlainTextEdit *m_derivations;
    QPushButton *m_steps;
    QPushButton *m_export;
    /// Null unless a syntax tree is shown.
    std::shared_ptr<const Diagram> m_tree;
};

} // namespace nerode
