// The one player. It shows any walkthrough, and knows no algorithm.
#pragma once

#include "core/steps/stage.h"
#include "ui/widgets/pages/page.h"
#include "ui/widgets/preferences.h"

class QBoxLayout;
class QLabel;
class QPushButton;
class QSlider;

namespace nerode {

class StageArea;
class Transport;

class WalkthroughPage : public Page
{
    Q_OBJECT

public:
    WalkthroughPage(QString title, std::shared_ptr<const Walkthrough> walkthrough, const Preferences &preferences,
                    QWidget *parent = nullptr);

    QString title() const override { return m_title; }
    QString hint() const override;
    FigureView *figureView() const override;
    Banner &banner() const override { return *m_banner; }
    bool hasSteps() const override { return true; }
    std::shared_ptr<const Walkthrough> steps() const override { return stage().sharedWalkthrough(); }

    const Stage &stage() const;
    /// Shows the button for it.
    void offerPractice();

Q_SIGNALS:
    void applyRequested();
    void practiceRequested();
    /// The user wants to go back to the editor.
    void left();

protected:
    void keyPressEvent(QKeyEvent *event) override;
    void hideEvent(QHideEvent *event) override;

private:
    QWidget *createControls();
    void addDial(const Dial &dial, QBoxLayout &row);
    void showStep(int position);

    QString m_title;
    StageArea *m_area;
    Transport *m_transport;
    QSlider *m_timeline;
    QLabel *m_sentence;
    QLabel *m_counter;
    QPushButton *m_practise;
    QPushButton *m_apply;
    Banner *m_banner;
};

} // namespace nerode
