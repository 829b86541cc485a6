#pragma once

#include <QCoreApplication>

namespace nerode {

/// The translation context of code that is no QObject.
struct Tr
{
    Q_DECLARE_TR_FUNCTIONS(nerode::Tr)
};

/// A count, as tr() wants it for choosing a plural form.
int plural(std::size_t count);

} // namespace nerode
