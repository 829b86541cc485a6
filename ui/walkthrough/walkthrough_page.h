// The one player. It shows any walkthrough, and knows no algorithm.
#pragma once

#include "core/explain/stage.h"
#include "ui/widgets/page.h"
#include "ui/widgets/preferences.h"

class QBoxLayout;
class QLabel;
class QPushButton;
class QSlider;

namespace nerode {

class GraphArea;
class GraphView;
class PseudocodeView;
class StageView;
class Transport;

class WalkthroughPage : public Page
{
    Q_OBJECT

public:
    WalkthroughPage(QString title, std::shared_ptr<const Walkthrough> walkthrough, const Preferences &preferences,
                    QWidget *parent = nullptr);
    ~WalkthroughPage() override;

    QString title() const override { return m_title; }
    QString hint() const override;
    FigureView *figureView() const override;
    Banner &banner() const override { return *m_banner; }
    const Stage &stage() const { return m_stage; }

Q_SIGNALS:
    void applyRequested();
    /// The user wants to go back to the editor.
    void left();

protected:
    void keyPressEvent(QKeyEvent *event) override;
    void hideEvent(QHideEvent *event) override;

private:
    QWidget *createViews(const Preferences &preferences);
    void addView(ViewId id, const Preferences &preferences, QBoxLayout &below, QBoxLayout &side);
    QWidget *createControls();
    void addDial(const Dial &dial, QBoxLayout &row);
    void showStep(int position);
    void showOrigins(ViewId view, std::optional<StateId> state);

    QString m_title;
    Stage m_stage;
    IdVector<ViewId, StageView *> m_views;
    GraphArea *m_graphArea;
    PseudocodeView *m_pseudocode;
    Transport *m_transport;
    QSlider *m_timeline;
    QLabel *m_sentence;
    QLabel *m_counter;
    QPushButton *m_apply;
    Banner *m_banner;
};

} // namespace nerode
