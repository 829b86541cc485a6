// Asks for an operation's options. It checks them as they are typed by running the operation, under small limits, and
// shows what comes of it.
#pragma once

#include "core/operations/operation.h"
#include "ui/document/job.h"
#include "ui/operations/computation.h"
#include "ui/widgets/preferences.h"

#include <QDialog>

class QLabel;
class QPushButton;

namespace nerode {

class FigureView;
class OptionForm;

class FormDialog : public QDialog
{
    Q_OBJECT

public:
    /// `task` has the operands, and the options to start from.
    FormDialog(Task task, const Preferences &preferences, QWidget *parent);

    OptionValues values() const;

private:
    struct Trial;

    void check();
    void showTrial(const Trial &trial);
    void showFailure(const Failure &failure);
    void remark(const QString &text, const char *role);

    Task m_task;
    OptionForm *m_form;
    QLabel *m_remark;
    FigureView *m_preview;
    QPushButton *m_accept = nullptr;
    Job m_job;
};

} // namespace nerode
