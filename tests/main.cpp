// nerode-tests NAME [QTEST ARGUMENT...] runs the tests of NAME.cpp.

#include "tests/support/registry.h"

#include <QApplication>

using namespace nerode::test;

int main(int argc, char *argv[])
{
    return runIsolated(argc, argv, [] {
        QStringList arguments = QApplication::arguments();
        const QString name = arguments.size() > 1 ? arguments.takeAt(1).remove(u'_') : QString();
        for (const TestFactory factory : testFactories()) {
            const std::unique_ptr<QObject> tests = factory();
            if (name.compare(QLatin1StringView(tests->metaObject()->className()), Qt::CaseInsensitive) == 0) {
                return QTest::qExec(tests.get(), arguments);
            }
        }
        qCritical("Give the name of a test file, such as minimize_test.");
        return 2;
    });
}
