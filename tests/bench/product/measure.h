// Each measurement has a process of its own, so that none finds memory that another has warmed or left.
#pragma once

#include "tests/bench/peers/contender.h"

#include <QStringList>

namespace nerode::test {

enum class HugePages : std::uint8_t { Off, On };

struct Cost
{
    /// Of the processor, in the program and in the kernel.
    double seconds = 0;
    double peakMegabytes = 0;
    std::size_t states = 0;
};

/// The peak is over what the process had before `prepare`. `warmUp` runs before that, to load the code.
Cost costOf(const Attempt &warmUp, const std::function<Attempt()> &prepare, HugePages hugePages);

/// Of a shell command, from its start to its end. The peak is that of its largest process.
Cost costOfCommand(const QString &command, const QString &folder, HugePages hugePages);

/// The one with the median time.
Cost medianOf(int count, const std::function<Cost()> &measure);

} // namespace nerode::test
