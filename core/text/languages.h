// The languages that Nerode speaks.
#pragma once

#include <QList>
#include <QString>

namespace nerode {

struct Language
{
    /// As in the name of its .ts file.
    QString id;
    /// The name that its own speakers give it.
    QString name;
};

/// English first.
QList<Language> languages();
/// The first that the user's system asks for, or else English.
QString systemLanguage();
/// Sets the language of all text and numbers, and of Qt's own dialogs. Needs an application object. Text that has been
/// made stays as it is, and that includes the catalogue.
void installLanguage(const QString &id);

} // namespace nerode
