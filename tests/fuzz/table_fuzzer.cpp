#include "core/formats/measurement/measurement_file.h"
#include "tests/fuzz/fuzzing.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer sets the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    using namespace stillcut;
    return testing::fuzz(data, size, [](std::string_view bytes) {
        const auto file = parseMeasurement(copyOf(bytes), "fuzz");
        // The whole import runs too, since it has to cope with whatever the readers let through.
        const Import result = interpretMeasurement({file}, {});
        if (result.response.has_value() != result.problem.isEmpty()) {
            std::abort();
        }
        return file->tables.empty() ? file->records : testing::recordsOf(file->tables);
    });
}
