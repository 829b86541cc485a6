#pragma once

#include "core/model/diagram/machine_kind.h"

#include <QWidget>

#include <functional>
#include <map>

class QFormLayout;
class QLabel;

namespace nerode {

class DiagramDocument;

/// A field for each setting that the document's kind has. It is hidden if there is none.
class SettingsForm : public QWidget
{
    Q_OBJECT

public:
    explicit SettingsForm(DiagramDocument &document, QWidget *parent);

private:
    using Display = std::function<void(const SettingValue &)>;

    void follow();
    void rebuild();
    QWidget *createField(const SettingSchema &setting);
    void commit(const SettingSchema &setting, const QString &text);

    DiagramDocument *m_document;
    QFormLayout *m_form;
    QLabel *m_complaint;
    /// The kind that the fields were made for.
    MachineKind m_kind;
    /// By key, what shows a value in its field.
    std::map<std::string, Display> m_displays;
};

} // namespace nerode
