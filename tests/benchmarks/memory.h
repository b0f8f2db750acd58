#pragma once

#include <QFile>

#include <functional>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace stillcut::testing {

/// A line of the process's status in MB, or zero where the system has none.
inline double statusMegabytes(const QByteArray& key)
{
    QFile status("/proc/self/status");
    const QByteArray text = status.open(QIODevice::ReadOnly) ? status.readAll() : QByteArray();
    return text.mid(text.indexOf(key) + key.size(), 24).simplified().split(' ').front().toDouble() / 1024;
}

/// The most memory that `work` adds to the process, in MB. Only Linux lets the peak be reset.
inline double addedMegabytes(const std::function<void()>& work)
{
#ifdef __GLIBC__
    malloc_trim(0);
#endif
    if (QFile reset("/proc/self/clear_refs"); reset.open(QIODevice::WriteOnly | QIODevice::Unbuffered)) {
        reset.write("5");
    }
    const double before = statusMegabytes("VmRSS:");
    work();
    return statusMegabytes("VmHWM:") - before;
}

} // namespace stillcut::testing
