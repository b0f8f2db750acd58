# Finds the libraries that Stillcut is built on.

# Eigen's package takes no request that spans its versions 3 and 5, and both will do.
find_package(Eigen3 REQUIRED NO_MODULE)
if(Eigen3_VERSION VERSION_LESS 3.4)
  message(FATAL_ERROR "Stillcut needs Eigen 3.4 or later, and found ${Eigen3_VERSION}.")
endif()
find_package(Spectra REQUIRED)
find_package(TBB REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Charts Concurrent Core Core5Compat LinguistTools Multimedia PrintSupport Svg Widgets)

find_package(PkgConfig REQUIRED)
pkg_check_modules(Clipper REQUIRED IMPORTED_TARGET polyclipping)
pkg_check_modules(Highway REQUIRED IMPORTED_TARGET libhwy)
# The kernels hold vectors in arrays, which those of no fixed size do not allow.
target_compile_definitions(PkgConfig::Highway INTERFACE
  "HWY_DISABLED_TARGETS=(HWY_SSSE3|HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128|HWY_RVV)")
if(MINGW)
  # GCC does not align the stack of Windows for wide vectors (its bug 54412), so no move may count on that.
  target_compile_options(PkgConfig::Highway INTERFACE -Wa,-muse-unaligned-vector-move)
endif()
pkg_check_modules(FileLibraries REQUIRED IMPORTED_TARGET minizip sndfile uchardet zlib)

# matio's file for pkg-config is not used, because that asks for one of HDF5, which not every distribution has.
find_path(STILLCUT_MATIO_HEADERS matio.h REQUIRED)
find_library(STILLCUT_MATIO NAMES matio libmatio REQUIRED)
target_include_directories(PkgConfig::FileLibraries INTERFACE "${STILLCUT_MATIO_HEADERS}")
# core/formats/measurement/matio_library.h says why matio is loaded late where that can be done.
file(REAL_PATH "${STILLCUT_MATIO}" matio_file)
if(matio_file MATCHES "^(.*/libmatio\\.so\\.([0-9]+))")
  set(STILLCUT_MATIO_PACKAGE "libmatio${CMAKE_MATCH_2}")
  target_compile_definitions(PkgConfig::FileLibraries INTERFACE STILLCUT_MATIO_FILE="${CMAKE_MATCH_1}")
else()
  target_link_libraries(PkgConfig::FileLibraries INTERFACE "${STILLCUT_MATIO}")
endif()

# QCustomPlot's authors ship one source file and one header. Only Debian makes a library with a CMake package of them.
set(QCUSTOMPLOT_DIR "" CACHE PATH "A folder with qcustomplot.h and qcustomplot.cpp, to use in place of Debian's library")
if(NOT QCUSTOMPLOT_DIR)
  find_package(QCustomPlotQt6 QUIET)
endif()
if(QCustomPlotQt6_FOUND)
  add_library(stillcut_qcustomplot INTERFACE)
  target_link_libraries(stillcut_qcustomplot INTERFACE QCustomPlotQt6::QCustomPlotQt6)
elseif(EXISTS "${QCUSTOMPLOT_DIR}/qcustomplot.cpp")
  add_library(stillcut_qcustomplot STATIC "${QCUSTOMPLOT_DIR}/qcustomplot.cpp" "${QCUSTOMPLOT_DIR}/qcustomplot.h")
  set_target_properties(stillcut_qcustomplot PROPERTIES AUTOMOC ON)
  target_include_directories(stillcut_qcustomplot SYSTEM PUBLIC "${QCUSTOMPLOT_DIR}")
  target_link_libraries(stillcut_qcustomplot PUBLIC Qt6::PrintSupport Qt6::Widgets)
  target_compile_options(stillcut_qcustomplot PRIVATE $<IF:$<BOOL:${MSVC}>,/W0,-w>)
else()
  message(FATAL_ERROR "QCustomPlot was not found. Install Debian's libqcustomplot-dev, or unpack QCustomPlot 2.1.1 and "
    "set QCUSTOMPLOT_DIR to the folder that holds qcustomplot.cpp.")
endif()
