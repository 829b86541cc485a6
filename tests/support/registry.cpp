
#include "tests/support/registry.h"

#include "core/layout/graphviz_worker.h"
#include "core/text/languages.h"
#include "core/text/tr.h"

#include <QApplication>
#include <QFile>
#include <QSettings>
#include <QTemporaryDir>

using namespace Qt::StringLiterals;

namespace nerode::test {

std::vector<TestFactory> &testFactories()
{
    static std::vector<TestFactory> factories;
    return factories;
}

QString errorOf(const std::function<void()> &action)
{
    try {
        action();
    } catch (const Error &error) {
        return error.message();
    }
    return {};
}

QString sourcePath(const QString &relative)
{
    return QString::fromUtf8(NERODE_SOURCE_DIR) + u'/' + relative;
}

QByteArray contentsOf(const QString &path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

void writeTo(const QString &path, const QByteArray &bytes)
{
    QFile file(path);
    QVERIFY(file.open(QIODevice::WriteOnly));
    QCOMPARE(file.write(bytes), bytes.size());
}

int runIsolated(int &argc, char **argv, const std::function<int()> &run)
{
    using namespace nerode;
    if (isLayoutWorker({argv, static_cast<std::size_t>(argc)})) {
        return runLayoutWorker();
    }
    // No test may see or change the user's own settings and files.
    const QTemporaryDir home;
    for (const char *variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"}) {
        qputenv(variable, home.path().toUtf8());
    }
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");
    const QApplication application(argc, argv);
    QApplication::setOrganizationName(u"nerode"_s);
    QApplication::setApplicationName(u"nerode"_s);
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home.path());
    installLanguage(u"en"_s);

    return run();
}

} // namespace nerode::test
