#include "core/formats/measurement/xlsx_reader.h"
#include "tests/fuzz/fuzzing.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer sets the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    using namespace stillcut;
    return testing::fuzz(data, size,
                         [](std::string_view bytes) { return testing::recordsOf(parseWorkbook(copyOf(bytes))); });
}
