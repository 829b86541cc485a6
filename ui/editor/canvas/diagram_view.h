// Keeps a figure in step with a document, and shows its selection. It takes no input of its own: Canvas adds that.
#pragma once

#include "ui/document/diagram_document.h"
#include "ui/widgets/figure/figure_view.h"

namespace nerode {

class DiagramView : public FigureView
{
    Q_OBJECT

public:
    DiagramView(DiagramDocument &document, const Preferences &preferences, QWidget *parent = nullptr);

    DiagramDocument &document() const { return *m_document; }
    const Diagram &diagram() const { return m_document->diagram(); }
    const Parts &selected() const { return m_document->selection().parts(); }
    void select(Parts parts) const { m_document->selection().set(std::move(parts)); }
    /// Whether the diagram is small enough to draw. If not, the figure is empty.
    bool showsDiagram() const { return m_showsDiagram; }
    /// What the view leaves out and how it writes, so that an export can show the same.
    const FigureOptions &figureOptions() const { return m_options; }

    /// Shows the diagram as it would be with these edits, until endPreview() or the next change.
    void preview(const Edits &edits);
    void endPreview();

protected:
    /// The document has changed, so whatever was under way is out of date.
    virtual void abandonInput() {}
    void finishGliding() { m_stateGlide.finish(); }

    void paintBelow(QPainter &painter) override;
    void paintAbove(QPainter &painter) override;
    const Looks &paintedLooks() override;

private:
    struct Path
    {
        StateId state{};
        QPointF from;
        QPointF to;
    };

    void follow(const DiagramChange &change);
    void rebuild();
    void chooseHiddenStates();
    void paintHiddenNote(QPainter &painter) const;
    void moveInPlace(const Edit &edit);
    void glideFrom(const GlideStarts &starts);
    void paintGrid(QPainter &painter) const;

    DiagramDocument *m_document;
    FigureOptions m_options;
    bool m_showsDiagram = true;
    bool m_isPreviewing = false;
    Looks m_looksWithSelection;
    /// Where each name is drawn, so that its state can glide from there into another diagram.
    std::vector<std::string> m_drawnNames;
    std::vector<Path> m_paths;
    Motion m_stateGlide;
};

} // namespace nerode
