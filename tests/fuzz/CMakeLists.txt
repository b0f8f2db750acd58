# The parsers are compiled again here, so that they alone carry the fuzzer's instrumentation.
set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
set(parsers
  ../../text/files ../../text/text
  cells interview labels lvm_reader measurement_file numeric_rows table_records uff_header uff_reader)
list(TRANSFORM parsers REPLACE "(.+)" "${PROJECT_SOURCE_DIR}/core/formats/measurement/\\1.cpp")

add_library(stillcut_fuzzed STATIC ${parsers})
target_include_directories(stillcut_fuzzed PUBLIC "${PROJECT_SOURCE_DIR}")
target_compile_definitions(stillcut_fuzzed PUBLIC _GLIBCXX_ASSERTIONS)
target_compile_options(stillcut_fuzzed PUBLIC -O1 -g1 -fsanitize=fuzzer-no-link ${sanitizers})
target_link_options(stillcut_fuzzed PUBLIC -fsanitize=fuzzer ${sanitizers})
target_link_libraries(stillcut_fuzzed PUBLIC Qt6::Core)

foreach(format uff lvm table)
  add_executable(${format}_fuzzer ${format}_fuzzer.cpp)
  target_link_libraries(${format}_fuzzer PRIVATE stillcut_fuzzed)
endforeach()
