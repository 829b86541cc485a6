// Shows a whole run at once: the tree of its branches, or its picture in space and time.
#pragma once

#include "ui/editor/run/shown_run.h"
#include "ui/widgets/preferences.h"

#include <QFrame>

class QLabel;

namespace nerode {

class RunTreeView;
class SpaceTimeView;

class WholeRunPane : public QFrame
{
    Q_OBJECT

public:
    explicit WholeRunPane(const Preferences &preferences, QWidget *parent = nullptr);

    void setTree(LabelledRunTree tree);
    /// It may be null.
    void setTimeline(const std::shared_ptr<const RunTimeline> &timeline);
    void setPosition(std::size_t position);
    /// With neither, the pane is hidden.
    void showViews(bool showsTree, bool showsPicture);

Q_SIGNALS:
    void positionClicked(int position);
    /// The user wants to follow the branch through this node of the tree, which stands at that step.
    void branchChosen(std::size_t node, std::size_t position);

private:
    RunTreeView *m_tree;
    QLabel *m_legend;
    SpaceTimeView *m_spaceTime;
};

} // namespace nerode
