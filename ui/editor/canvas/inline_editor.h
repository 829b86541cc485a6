// A text field on the canvas, with a line under it that says how the text is read or what is wrong with it.
#pragma once

#include <QFrame>

#include <functional>

class QLabel;
class QLineEdit;

namespace nerode {

struct Prompt
{
    QString accessibleName;
    /// In the diagram's coordinates.
    QPointF anchor;
    QString text;
    /// Says how the text is read, or throws Error.
    std::function<QString(const QString &)> describe;
    /// Called only with text that describe() accepts.
    std::function<void(const QString &)> commit;
};

class InlineEditor : public QFrame
{
    Q_OBJECT

public:
    explicit InlineEditor(QWidget *parent);

    bool isOpen() const { return m_prompt.has_value(); }
    QPointF anchor() const { return m_prompt ? m_prompt->anchor : QPointF(); }
    void open(Prompt prompt);
    /// Centres the field there, as far as the parent has room.
    void moveTo(QPoint center);
    /// As when the user turns to something else: what was typed is committed if it can be, and otherwise dropped.
    void leave();
    void cancel();

Q_SIGNALS:
    /// Before any commit.
    void closed();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    bool validate();
    void commit();

    QLineEdit *m_field;
    QLabel *m_remark;
    std::optional<Prompt> m_prompt;
    QPoint m_center;
};

} // namespace nerode
