#include "ui/teaching/subject_view.h"

#include "core/formats/files.h"
#include "core/layout/arrange.h"
#include "ui/render/homework/homework_pdf.h"
#include "ui/teaching/photo_view.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/figure/figure_view.h"

#include <QLabel>

namespace nerode {

SubjectView::SubjectView(const Preferences &preferences, QWidget *parent)
    : QStackedWidget(parent)
    , m_preferences(&preferences)
    , m_figure(new FigureView(preferences))
    , m_text(wrappingLabel({}, "math"))
    , m_photo(new PhotoView)
{
    setRole(*this, "surface");
    m_figure->setAccessibleName(tr("Diagram"));
    m_text->setAlignment(Qt::AlignTop);
    m_text->setMargin(16);
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    connect(&m_layout, &Job::failed, this, [this](const Failure &failure) { showText(failure.message); });
    addWidget(m_figure);
    addWidget(m_text);
    addWidget(m_photo);
}

void SubjectView::showSolution(const Solution &solution, const Parts &marked)
{
    showText(withTallBars(solutionText(solution)));
    const auto *subject = std::get_if<Subject>(&solution);
    if (subject == nullptr || !subject->isDiagram() || !isDrawable(subject->diagram())) {
        return;
    }
    if (subject->diagram().hasAllPositions()) {
        showDiagram(subject->diagram(), marked);
        return;
    }
    const auto work = [shared = subject->sharedDiagram(), room = m_figure->roomForLayout()](Budget &budget) {
        Diagram diagram = *shared;
        completePositions(diagram, budget, room);
        return diagram;
    };
    m_layout.start(m_preferences->limits(), work,
                   [this, marked](const Diagram &diagram) { showDiagram(diagram, marked); });
}

void SubjectView::showText(const QString &text)
{
    m_layout.cancel();
    m_text->setText(withBreakableFormulas(printableLines(text)));
    setCurrentWidget(m_text);
}

void SubjectView::showPhoto(const QString &path, const QByteArray &bytes)
{
    showText({});
    m_layout.start(
        m_preferences->limits(),
        [path, bytes](Budget &budget) { return decodedPhoto(bytes.isEmpty() ? readFile(path, budget) : bytes); },
        [this](const QImage &image) {
            m_photo->setImage(image);
            setCurrentWidget(m_photo);
        });
}

PhotoView *SubjectView::shownPhoto() const
{
    return currentWidget() == m_photo ? m_photo : nullptr;
}

void SubjectView::showDiagram(const Diagram &diagram, const Parts &marked)
{
    m_figure->setFigure(Figure(diagram, {m_preferences->notation()}));
    m_figure->setLooks(looksPointingAt(marked));
    setCurrentWidget(m_figure);
    m_figure->fit();
}

} // namespace nerode
