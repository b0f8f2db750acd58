#include "tests/benchmarks/memory.h"
#include "tests/core/formats/measurement/binary_files.h"
#include "tests/core/formats/measurement/known_tool.h"

#include <benchmark/benchmark.h>

namespace stillcut::testing {
namespace {

/// A tap with a hit each second, in seconds and volts.
Columns tapsOfLength(std::size_t rows)
{
    const Columns hit = times(times(tapColumns(), 1, 2.25e-3), 2, 0.01);
    Columns columns(3);
    for (std::size_t i = 0; i < rows; ++i) {
        const std::size_t at = std::min(i % static_cast<std::size_t>(tapRate), hit[0].size() - 1);
        columns[0].push_back(static_cast<double>(i) / tapRate);
        columns[1].push_back(hit[1][at]);
        columns[2].push_back(hit[2][at]);
    }
    return columns;
}

QByteArray fileOfLength(const QString& format, std::size_t rows)
{
    const double step = 2000 / static_cast<double>(rows);
    const Columns columns =
        format == "tap" || format == "lvm" || format == "wav" ? tapsOfLength(rows) : responseColumns(1, 0, step);
    if (format == "wav") {
        return wavFile({columns[1], columns[2]}, static_cast<quint32>(tapRate));
    }
    if (format == "mat") {
        return matFile(matCompressed(matNumbers("f", columns[0])) +
                       matCompressed(matNumbers("H", columns[1], 1, columns[2])));
    }
    if (format == "xlsx") {
        return workbookFile({"Hz\tm/N\tm/N\n" + rowsOf(columns, '\t')});
    }
    if (format == "lvm") {
        return "LabVIEW Measurement\t\nWriter_Version\t2\nX_Value\tHammer\tTip\tComment\n" + rowsOf(columns, '\t');
    }
    if (format == "uff") {
        return "    -1\n    58\n\n\n\n\n\n    4\n 5 " + QByteArray::number(qint64{std::ssize(columns[0])}) +
               " 0 0 0 0\n18\n8\n13\n0\n" + rowsOf(columns, ' ') + "    -1\n";
    }
    return (format == "tap" ? "s,V,V\n" : "Hz,m/N,m/N\n") + rowsOf(columns);
}

/// From the bytes of a file to its checked receptance, for a usual length and for multiples of ten of it.
void reading(benchmark::State& state, const QString& format)
{
    const QByteArray bytes = fileOfLength(format, static_cast<std::size_t>(state.range(0)));
    const bool isTap = format == "tap" || format == "lvm" || format == "wav";
    const ImportAnswers answers =
        isTap ? ImportAnswers{{"quantity", "acceleration"}, {"sensitivity", "10"}, {"force-sensitivity", "2.25"}}
              : ImportAnswers();
    if (const QString fault = faultOf(imported(bytes, answers)); !fault.isEmpty()) {
        state.SkipWithError(qPrintable(fault));
    }
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(imported(bytes, answers));
    }
    state.counters["MB"] = addedMegabytes([&] { benchmark::DoNotOptimize(imported(bytes, answers)); });
}

void curveLengths(benchmark::internal::Benchmark* run)
{
    run->Arg(6400)->Arg(64'000)->Arg(640'000)->UseRealTime();
}

void tapLengths(benchmark::internal::Benchmark* run)
{
    run->Arg(128'000)->Arg(1'280'000)->UseRealTime();
}

BENCHMARK_CAPTURE(reading, table, "table")->Apply(curveLengths);
BENCHMARK_CAPTURE(reading, uff, "uff")->Apply(curveLengths);
BENCHMARK_CAPTURE(reading, mat, "mat")->Apply(curveLengths);
BENCHMARK_CAPTURE(reading, xlsx, "xlsx")->Apply(curveLengths);
BENCHMARK_CAPTURE(reading, tap, "tap")->Apply(tapLengths);
BENCHMARK_CAPTURE(reading, lvm, "lvm")->Apply(tapLengths);
BENCHMARK_CAPTURE(reading, wav, "wav")->Apply(tapLengths);

} // namespace
} // namespace stillcut::testing
