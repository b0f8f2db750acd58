#include "core/formats/measurement/measurement_file.h"
#include "core/formats/measurement/table_records.h"
#include "tests/fuzz/fuzzing.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer sets the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    using namespace stillcut;
    return testing::fuzz(data, size, [](std::string_view bytes) {
        const auto file = parseMeasurement(QByteArray(bytes.data(), static_cast<qsizetype>(bytes.size())), "fuzz");
        Import result;
        Interview interview({}, result);
        return file->table ? recordsOfTable(*file->table, interview) : file->records;
    });
}
