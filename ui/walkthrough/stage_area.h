// The views of a walkthrough and its pseudocode, for the player and for practice.
#pragma once

#include "core/steps/stage.h"
#include "ui/widgets/preferences.h"

#include <QSplitter>
#include <QWidget>

namespace nerode {

class FigureView;
class GraphArea;
class PseudocodeView;
class StageView;

class StageArea : public QSplitter
{
    Q_OBJECT

public:
    StageArea(std::shared_ptr<const Walkthrough> walkthrough, const Preferences &preferences,
              QWidget *parent = nullptr);
    ~StageArea() override;

    const Stage &stage() const { return m_stage; }
    /// Where a banner may float.
    QWidget *graphArea() const;
    /// The graph under the pointer, or else the last. Null if there is none.
    FigureView *figureView() const;

    /// For when the table matters more.
    void putPseudocodeLast();
    void showStep(std::size_t position);
    /// In place of the step's own.
    void showMarks(const std::vector<Change> &marks);

Q_SIGNALS:
    void stateClicked(nerode::StateRef state);
    void cellClicked(nerode::ViewId view, nerode::CellIndex index);
    void cameraChanged();

private:
    StageView *createView(ViewId id, const Preferences &preferences);
    void display();
    void showOrigins(ViewId view, std::optional<StateId> state);

    Stage m_stage;
    IdVector<ViewId, StageView *> m_views;
    GraphArea *m_graphArea;
    PseudocodeView *m_pseudocode;
};

} // namespace nerode
