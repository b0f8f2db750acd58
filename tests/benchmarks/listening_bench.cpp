#include "core/calibration/knocked_project.h"
#include "core/formats/recording/listening.h"
#include "tests/benchmarks/baseline.h"
#include "tests/benchmarks/memory.h"
#include "tests/support/knocked_lathe.h"
#include "tests/support/sound_files.h"

#include <QTemporaryDir>

#include <benchmark/benchmark.h>

namespace stillcut::testing {
namespace {

/// From a WAV file of 48 kHz on the disk to its verdict. `played/judged` should reach 100, and `MB` should not grow.
void listening(benchmark::State& state)
{
    const QTemporaryDir folder;
    const auto seconds = static_cast<double>(state.range(0));
    {
        Random random(1);
        Sound sound = soundOfNoisyCut(cutAt(petrakov(), 1250, 5 * mm), seconds, 48'000, 0, random);
        addNoise(sound, 0.1, random);
        addTone(sound, 48'000, 100, 0.3);
        std::vector<qint16> levels(sound.size());
        std::transform(sound.begin(), sound.end(), levels.begin(),
                       [](double sample) { return static_cast<qint16>(4000 * sample); });
        writeFile(folder.filePath("cut.wav"), stillcut::wavFile(levels, 48'000));
    }
    const ListenRequest request{
        .source = {folder.filePath("cut.wav")}, .speed = {1250}, .wantsPicture = state.range(1) != 0};
    while (state.KeepRunning()) {
        if (listenTo(request).hearing.value().heard != Heard::Chatter) {
            state.SkipWithError("The chatter was not heard.");
        }
    }
    state.counters["played/judged"] = {seconds, benchmark::Counter::kIsIterationInvariantRate};
    state.counters["MB"] = addedMegabytes([&] { benchmark::DoNotOptimize(listenTo(request)); });
}
BENCHMARK(listening)->ArgNames({"seconds", "picture"})->ArgsProduct({{60, 600}, {0, 1}})->UseRealTime();

/// From ten seconds of knocks at 48 kHz on the disk to the project with its fitted clamp.
void knocking(benchmark::State& state)
{
    const QTemporaryDir folder;
    Random random(1);
    const KnockScene scene{.rings = {{520, 0.02}, {3100, 0.02}}, .knocks = 14, .rate = 48'000, .echo = 0.15};
    writeFile(folder.filePath("knocks.wav"), wavOf(knockSound(scene, random).samples, scene.rate));
    while (state.KeepRunning()) {
        if (!knockedProject(boringBar(6), {0}, listenForKnocks({folder.filePath("knocks.wav")}).hearing).project) {
            state.SkipWithError("The ring was not heard.");
        }
    }
    compareWithBaseline(state, "lobes");
}
BENCHMARK(knocking)->UseRealTime()->Unit(benchmark::kMillisecond);

} // namespace
} // namespace stillcut::testing
