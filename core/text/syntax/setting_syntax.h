// The settings of a kind as text, for fields and for formats that have only text.

#pragma once

#include "core/model/diagram/machine_kind.h"
#include "core/text/error.h"

namespace nerode {

/// Text that parseSetting() reads back.
QString settingText(const SettingValue &value);

/// Throws Error if the setting does not allow the value.
SettingValue parseSetting(const SettingSchema &setting, const QString &text);

/// Says which values the setting allows.
Error wrongSettingError(const SettingSchema &setting);

} // namespace nerode
