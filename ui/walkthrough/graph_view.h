#pragma once

#include "ui/walkthrough/stage_view.h"
#include "ui/widgets/figure/figure_view.h"

namespace nerode {

/// An automaton of a walkthrough.
class GraphView : public StageView
{
    Q_OBJECT

public:
    GraphView(const View &view, const Preferences &preferences, QWidget *parent = nullptr);

    void display(const ViewContent &content) override;
    /// Lights these states up in place of those that the step marks. None gives the step its marks back.
    void spotlight(const std::set<StateId> &states);
    FigureView &figureView() const { return *m_figureView; }

Q_SIGNALS:
    void hovered(std::optional<nerode::StateId> state);
    void clicked(nerode::StateId state);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void makeFigure();
    void followGrowth();
    void updateLooks();
    std::optional<StateId> stateUnder(QPointF widgetPoint) const;

    FigureView *m_figureView;
    /// What is drawn in place of the view's own diagram, if anything is.
    std::shared_ptr<const Diagram> m_redrawn;
    QRectF m_firstBounds;
    /// What had been added when the view last followed it.
    QRectF m_grownBounds;
    const ViewContent *m_content = nullptr;
    std::set<StateId> m_spotlit;
    std::optional<StateId> m_hovered;
};

} // namespace nerode
