// The few widgets that show the views of any walkthrough.
#pragma once

#include "core/steps/stage.h"
#include "ui/widgets/preferences.h"

#include <QWidget>

namespace nerode {

/// A view's title over its contents.
class StageView : public QWidget
{
    Q_OBJECT

public:
    /// `view` must outlive the widget.
    explicit StageView(const View &view, QWidget *parent = nullptr);

    const View &view() const { return *m_view; }
    /// `content` stays valid, and unchanged, until the next call.
    virtual void display(const ViewContent &content) = 0;

Q_SIGNALS:
    void cellClicked(nerode::CellIndex index);

protected:
    void setBody(QWidget *body);

private:
    const View *m_view;
};

StageView *createTableView(const View &view, const Preferences &preferences);
StageView *createPartitionView(const View &view, const Preferences &preferences);
StageView *createTapeView(const View &view, const Preferences &preferences);
StageView *createListView(const View &view);

} // namespace nerode
