#include "app/cli/command.h"
#include "app/cli/describe.h"
#include "app/cli/output.h"
#include "core/layout/graphviz_worker.h"
#include "core/text/failure.h"
#include "core/text/languages.h"
#include "core/text/tr.h"

#include <QGuiApplication>
#include <QLoggingCategory>

using namespace nerode;

namespace {

/// What other programs read is the same everywhere, though it may hold sentences.
QString languageFor(const QStringList &words)
{
    const bool isForPrograms =
        words.contains(u"--json") || words.value(0) == u"grade" || words.value(0) == u"--describe";
    return isForPrograms ? languages().first().id : systemLanguage();
}

ExitStatus run(std::span<char *> commandLine)
{
    QStringList words;
    for (const char *word : commandLine.subspan(1)) {
        words.append(QString::fromLocal8Bit(word));
    }
    // Qt sees only the program's name: a word such as -reverse is not for it.
    int count = 1;
    std::unique_ptr<QCoreApplication> application = std::make_unique<QCoreApplication>(count, commandLine.data());
    const QString language = languageFor(words);
    installLanguage(language);
    try {
        if (words.value(0) == u"--describe") {
            writeText({}, describeCommands(words.value(1)));
            return ExitStatus::Yes;
        }
        const Arguments arguments = parseArguments(words);
        if (writesPicture(arguments)) {
            application.reset();
            qputenv("QT_QPA_PLATFORM", "offscreen");
            qunsetenv("QT_QPA_PLATFORMTHEME");
            // Qt's remarks on a missing desktop session are not the user's concern.
            QLoggingCategory::setFilterRules(QStringLiteral("*.warning=false"));
            application = std::make_unique<QGuiApplication>(count, commandLine.data());
            installLanguage(language);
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
