# The parsers are compiled again here, so that they alone carry the fuzzer's instrumentation.
set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
file(GLOB parsers CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/core/formats/measurement/*.cpp")
add_library(stillcut_fuzzed OBJECT ${parsers} ../../core/formats/audio/sound_reader.cpp ../../core/text/files.cpp
  ../../core/text/text.cpp)
set_target_properties(stillcut_fuzzed PROPERTIES UNITY_BUILD ${STILLCUT_BATCHES} UNITY_BUILD_BATCH_SIZE 24)
target_include_directories(stillcut_fuzzed PUBLIC "${PROJECT_SOURCE_DIR}")
target_compile_definitions(stillcut_fuzzed PUBLIC _GLIBCXX_ASSERTIONS)
target_compile_options(stillcut_fuzzed PUBLIC -O1 -g1 -fsanitize=fuzzer-no-link ${sanitizers})
target_link_options(stillcut_fuzzed PUBLIC -fsanitize=fuzzer ${sanitizers})
target_link_libraries(stillcut_fuzzed PUBLIC stillcut_files PkgConfig::FileLibraries)

foreach(format uff lvm table mat xlsx sound)
  add_executable(${format}_fuzzer ${format}_fuzzer.cpp)
  target_link_libraries(${format}_fuzzer PRIVATE stillcut_fuzzed)
endforeach()
