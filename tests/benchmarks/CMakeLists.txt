find_package(benchmark QUIET)
if(NOT benchmark_FOUND)
  return()
endif()

add_executable(stillcut-bench EXCLUDE_FROM_ALL)
stillcut_batch(stillcut-bench benchmarks .)
set_target_properties(stillcut-bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
target_link_libraries(stillcut-bench PRIVATE stillcut_test_support stillcut_window benchmark::benchmark TBB::tbb)
stillcut_optimise(stillcut-bench 1)

# The start of the real program is timed from outside, beside that of an empty window.
add_executable(stillcut-empty-window EXCLUDE_FROM_ALL startup/empty_window.cpp)
target_link_libraries(stillcut-empty-window PRIVATE Qt6::Widgets)
add_library(stillcut-paint-probe MODULE EXCLUDE_FROM_ALL startup/paint_probe.cpp)
target_link_libraries(stillcut-paint-probe PRIVATE Qt6::Gui)
set_target_properties(stillcut-paint-probe PROPERTIES AUTOMOC ON LIBRARY_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}/plugins/generic")
add_dependencies(stillcut-bench stillcut stillcut-cli stillcut-empty-window stillcut-paint-probe)
target_compile_definitions(stillcut-bench PRIVATE
  STILLCUT_PROGRAM="$<TARGET_FILE:stillcut>" STILLCUT_EMPTY_WINDOW="$<TARGET_FILE:stillcut-empty-window>"
  STILLCUT_CLI="$<TARGET_FILE:stillcut-cli>"
  STILLCUT_PROBES="${CMAKE_CURRENT_BINARY_DIR}/plugins" STILLCUT_EXAMPLES="${PROJECT_SOURCE_DIR}/resources/examples")
