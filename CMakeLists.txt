cmake_minimum_required(VERSION 3.22)
project(Stillcut VERSION 0.1.0 LANGUAGES CXX
  DESCRIPTION "Finds spindle speeds and depths that turn without chatter")

option(STILLCUT_WARNINGS_AS_ERRORS "Fail the build on a compiler warning in the source" OFF)
option(STILLCUT_BATCHES "Compile in unity batches with precompiled headers, which is several times quicker" ON)
option(BUILD_TESTING "Build the tests" ON)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")

if(MSVC)
  add_compile_options(/permissive- /utf-8 /bigobj)
  # The POSIX and C names that MSVC calls deprecated are the portable ones.
  add_compile_definitions(_CRT_NONSTDC_NO_WARNINGS _CRT_SECURE_NO_WARNINGS NOMINMAX)
endif()
if(WIN32)
  enable_language(RC)
  # Each thread gets the 8 MB of stack that it has on Linux.
  if(MSVC)
    add_link_options(/STACK:8388608)
  else()
    add_link_options(LINKER:--stack,8388608)
  endif()
endif()

# A library of resources or of a precompiled header still needs one source file.
set(STILLCUT_EMPTY_SOURCE "${PROJECT_BINARY_DIR}/empty.cpp")
file(CONFIGURE OUTPUT "${STILLCUT_EMPTY_SOURCE}" CONTENT "")

include(GNUInstallDirs)
include(scripts/libraries.cmake)
include(scripts/targets.cmake)

add_subdirectory(core)
add_subdirectory(resources)
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(translations)

if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()

include(scripts/packages.cmake)
