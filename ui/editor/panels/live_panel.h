// A panel that answers questions about a document while it is edited. It works only while it can be seen.
#pragma once

#include "ui/document/diagram_document.h"
#include "ui/document/job.h"
#include "ui/widgets/preferences.h"

#include <QTimer>
#include <QWidget>

namespace nerode {

class LivePanel : public QWidget
{
    Q_OBJECT

Q_SIGNALS:
    /// The user wants to see this word run.
    void wordChosen(const nerode::TextWord &word);

protected:
    LivePanel(DiagramDocument &document, const Preferences &preferences, QWidget *parent);

    DiagramDocument &document() const { return *m_document; }
    const Preferences &preferences() const { return *m_preferences; }

    /// Starts the work for the document as it is now.
    virtual void recompute() = 0;
    /// The work is taking a while, so answers for an earlier diagram must no longer be shown.
    virtual void withdrawAnswers() = 0;
    virtual void showFailure(const Failure &failure) = 0;

    /// Stops the work, and starts it anew as soon as the panel can be seen.
    void invalidate();

    /// As Job::start(), under limits that keep work which nobody asked for small.
    template <class Work, class Deliver>
    void compute(Work work, Deliver deliver)
    {
        m_job.start(liveLimits(), std::move(work), std::move(deliver));
    }

    /// The answers shown are now those for the current diagram.
    void markAnswered() { m_patience.stop(); }

    void showEvent(QShowEvent *event) override;

private:
    Limits liveLimits() const;
    void refresh();

    DiagramDocument *m_document;
    const Preferences *m_preferences;
    Job m_job;
    QTimer m_start;
    QTimer m_patience;
    bool m_isOutdated = true;
};

} // namespace nerode
