# The readers and what they need of the library are compiled again here, so that they carry the fuzzer's instrumentation.
set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
add_library(stillcut_fuzzed STATIC ../../core/formats/audio/sound_reader.cpp)
stillcut_batch(stillcut_fuzzed project ../../core/text ../../core/schema)
stillcut_batch(stillcut_fuzzed measurement ../../core/formats/table ../../core/formats/measurement)
stillcut_batch(stillcut_fuzzed program ../../core/formats/program)
stillcut_batch(stillcut_fuzzed toolpath ../../core/toolpath)
target_compile_definitions(stillcut_fuzzed PUBLIC _GLIBCXX_ASSERTIONS)
target_compile_options(stillcut_fuzzed PUBLIC -O1 -g1 -fsanitize=fuzzer-no-link ${sanitizers})
target_link_options(stillcut_fuzzed PUBLIC -fsanitize=fuzzer ${sanitizers})
target_link_libraries(stillcut_fuzzed PUBLIC stillcut_core Qt6::Core5Compat PkgConfig::Clipper
  PkgConfig::FileLibraries)

foreach(format uff lvm table mat xlsx sound program)
  add_executable(${format}_fuzzer ${format}_fuzzer.cpp)
  target_link_libraries(${format}_fuzzer PRIVATE stillcut_fuzzed)
endforeach()
