// Shows a machine, a text or a photo that cannot be edited.
#pragma once

#include "core/model/diagram/parts.h"
#include "core/model/problem_sheet.h"
#include "ui/document/job.h"
#include "ui/widgets/preferences.h"

#include <QStackedWidget>

class QLabel;

namespace nerode {

class FigureView;
class PhotoView;

class SubjectView : public QStackedWidget
{
    Q_OBJECT

public:
    explicit SubjectView(const Preferences &preferences, QWidget *parent = nullptr);

    /// A diagram without positions is laid out first.
    void showSolution(const Solution &solution, const Parts &marked = {});
    void showText(const QString &text);
    /// The file is read only if there are no bytes.
    void showPhoto(const QString &path, const QByteArray &bytes);
    /// Null unless a photo is shown.
    PhotoView *shownPhoto() const;

private:
    void showDiagram(const Diagram &diagram, const Parts &marked);

    const Preferences *m_preferences;
    FigureView *m_figure;
    QLabel *m_text;
    PhotoView *m_photo;
    Job m_layout;
};

} // namespace nerode
