#include "app/cli/command.h"
#include "app/cli/output.h"
#include "core/explain/failure.h"
#include "core/layout/graphviz_worker.h"
#include "core/text/tr.h"

#include <QGuiApplication>
#include <QLoggingCategory>

using namespace nerode;

namespace {

ExitStatus run(std::span<char *> commandLine)
{
    QStringList words;
    for (const char *word : commandLine.subspan(1)) {
        words.append(QString::fromLocal8Bit(word));
    }
    // Qt sees only the program's name: a word such as -reverse is not for it.
    int count = 1;
    std::unique_ptr<QCoreApplication> application = std::make_unique<QCoreApplication>(count, commandLine.data());
    installTranslation();
    try {
        const Arguments arguments = parseArguments(words);
        if (writesPicture(arguments)) {
            application.reset();
            qputenv("QT_QPA_PLATFORM", "offscreen");
            qunsetenv("QT_QPA_PLATFORMTHEME");
            // Qt's remarks on a missing desktop session are not the user's concern.
            QLoggingCategory::setFilterRules(QStringLiteral("*.warning=false"));
            application = std::make_unique<QGuiApplication>(count, commandLine.data());
            installTranslation();
        }
        return runCommand(arguments);
    } catch (const std::exception &) {
        const Failure failure = explainFailure(std::current_exception(), Frontend::CommandLine);
        printNote(failure.message);
        return failure.kind == Failure::Kind::Limit ? ExitStatus::LimitReached : ExitStatus::BadInput;
    }
}

} // namespace

int main(int argc, char *argv[])
{
    const std::span commandLine(argv, static_cast<std::size_t>(argc));
    return isLayoutWorker(commandLine) ? runLayoutWorker() : static_cast<int>(run(commandLine));
}
