#pragma once

#include "core/text/error.h"

#include <QTest>

#include <functional>
#include <memory>

namespace nerode::test {

using TestFactory = std::unique_ptr<QObject> (*)();

std::vector<TestFactory> &testFactories();

/// Define one at the end of a test file. The class of minimize_test.cpp must be named MinimizeTest.
template <class Test>
struct Registration
{
    Registration()
    {
        testFactories().push_back([]() -> std::unique_ptr<QObject> { return std::make_unique<Test>(); });
    }
};

/// The body of a main(): an application with no display, and with settings and data folders of its own.
int runIsolated(int &argc, char **argv, const std::function<int()> &run);

/// The message of the Error that `action` throws, or nothing.
QString errorOf(const std::function<void()> &action);

QString sourcePath(const QString &relative);
QByteArray contentsOf(const QString &path);
void writeTo(const QString &path, const QByteArray &bytes);

} // namespace nerode::test

/// Fails unless `text` contains `part`, and shows `text`.
#define VERIFY_CONTAINS(text, part)                                                                                    \
    do {                                                                                                               \
        const auto wholeText = QString(text);                                                                          \
        QVERIFY2(wholeText.contains(part), qUtf8Printable(wholeText));                                                 \
    } while (false)
