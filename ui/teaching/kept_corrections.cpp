#include "ui/teaching/kept_corrections.h"

#include "core/formats/files.h"
#include "core/text/failure.h"

#include <QDir>
#include <QFileInfo>

using namespace Qt::StringLiterals;

namespace nerode {

KeptCorrections::KeptCorrections()
{
    m_delay.setSingleShot(true);
    m_delay.setInterval(500);
    connect(&m_delay, &QTimer::timeout, this, &KeptCorrections::writePending);
}

KeptCorrections::~KeptCorrections()
{
    blockSignals(true);
    writePending();
}

void KeptCorrections::open(const QString &submissionsPath, const QString &referenceName)
{
    writePending();
    m_corrections.clear();
    m_path = correctionsPath(submissionsPath, referenceName);
    try {
        if (Budget budget; QFileInfo::exists(m_path)) {
            m_corrections = readCorrections(CsvTable::read(readFile(m_path, budget)));
        }
    } catch (const std::exception &) {
        const QString cause = explainFailure(std::current_exception(), Frontend::Window).message;
        Q_EMIT failed(tr("%1 cannot be read, so your changes of marks are not kept. %2")
                          .arg(QDir::toNativeSeparators(std::exchange(m_path, {})), cause));
    }
}

void KeptCorrections::set(const QString &student, std::size_t problem, const Correction &correction)
{
    m_corrections[{student, problem}] = correction;
    m_isPending = true;
    m_delay.start();
}

void KeptCorrections::writePending()
{
    if (!std::exchange(m_isPending, false) || m_path.isEmpty()) {
        return;
    }
    try {
        writeFile(m_path, [this](QIODevice &device) { device.write(correctionsAsCsv(m_corrections).bytes()); });
    } catch (const std::exception &) {
        Q_EMIT failed(tr("Your changes of marks could not be kept. %1")
                          .arg(explainFailure(std::current_exception(), Frontend::Window).message));
    }
}

} // namespace nerode
