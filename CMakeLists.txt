cmake_minimum_required(VERSION 3.22)
project(Stillcut VERSION 0.1.0 LANGUAGES CXX)

option(STILLCUT_WARNINGS_AS_ERRORS "Fail the build on a compiler warning in the source" OFF)
option(STILLCUT_BATCHES "Compile in unity batches with precompiled headers, which is several times quicker" ON)
option(BUILD_TESTING "Build the tests" ON)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")

find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(TBB REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Charts Concurrent Core LinguistTools Multimedia PrintSupport Svg Widgets)
find_package(QCustomPlotQt6 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(FileLibraries REQUIRED IMPORTED_TARGET matio minizip sndfile zlib)
pkg_check_modules(Clipper REQUIRED IMPORTED_TARGET polyclipping)

# core/formats/measurement/matio_library.h says why matio is loaded late where that can be done.
find_library(STILLCUT_MATIO matio HINTS ${FileLibraries_LIBRARY_DIRS})
get_filename_component(matio_file "${STILLCUT_MATIO}" REALPATH)
if(matio_file MATCHES "^(.*/libmatio\\.so\\.([0-9]+))")
  set(matio_package "libmatio${CMAKE_MATCH_2}")
  target_compile_definitions(PkgConfig::FileLibraries INTERFACE STILLCUT_MATIO_FILE="${CMAKE_MATCH_1}")
endif()

if(MSVC)
  add_compile_options(/permissive- /utf-8)
  # The POSIX and C names that MSVC calls deprecated are the portable ones.
  add_compile_definitions(_CRT_NONSTDC_NO_WARNINGS _CRT_SECURE_NO_WARNINGS NOMINMAX)
endif()

# A library of resources or of a precompiled header still needs one source file.
set(STILLCUT_EMPTY_SOURCE "${PROJECT_BINARY_DIR}/empty.cpp")
file(CONFIGURE OUTPUT "${STILLCUT_EMPTY_SOURCE}" CONTENT "")

include(GNUInstallDirs)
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

install(FILES LICENSE README.md DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/stillcut")
install(DIRECTORY docs DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/stillcut")

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The Stillcut developers")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Finds spindle speeds and depths that turn without chatter")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Stability lobes, time responses and set-up sheets for turning.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, and so not found from the programs.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-dejavu-core, ${matio_package}")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-translations-l10n, fonts-wqy-microhei, ffmpeg")
include(CPack)
