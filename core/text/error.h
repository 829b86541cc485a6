#pragma once

#include <QString>

#include <exception>

namespace nerode {

/// Something that the user can mend: bad input, a wrong option, a file that cannot be written.
class Error : public std::exception
{
public:
    /// `message` is a translated sentence.
    explicit Error(QString message)
        : m_message(std::move(message))
    {}

    const QString &message() const { return m_message; }
    /// The same error, with a file or a place in it in front.
    Error at(const QString &place) const { return Error(place + QStringLiteral(": ") + m_message); }
    const char *what() const noexcept override { return "bad input"; }

private:
    QString m_message;
};

} // namespace nerode
