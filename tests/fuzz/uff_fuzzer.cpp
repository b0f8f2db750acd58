#include "core/formats/measurement/uff_reader.h"
#include "tests/fuzz/fuzzing.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer sets the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    return stillcut::testing::fuzz(data, size, stillcut::parseUniversalFile);
}
