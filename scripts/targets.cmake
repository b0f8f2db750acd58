# How Stillcut's targets are made from its folders.

# stillcut_batch(TARGET NAME FOLDER...) gives the target every source in those folders, but not in their subfolders.
#
# The sources of a batch are compiled and linted as one file, so that the headers of Qt and Eigen are read once for all
# of them. Their file-local names must therefore differ. A *_kernel.cpp is a batch of its own, because Highway has it
# include itself once for each set of vector instructions.
function(stillcut_batch target name)
  foreach(folder IN LISTS ARGN)
    get_filename_component(folder "${folder}" ABSOLUTE)
    file(GLOB sources CONFIGURE_DEPENDS "${folder}/*.cpp")
    target_sources(${target} PRIVATE ${sources})
    set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${name})
    list(FILTER sources INCLUDE REGEX "_kernel\\.cpp$")
    foreach(kernel IN LISTS sources)
      get_filename_component(stem "${kernel}" NAME_WE)
      set_source_files_properties("${kernel}" PROPERTIES UNITY_GROUP ${stem})
    endforeach()
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${STILLCUT_BATCHES} UNITY_BUILD_MODE GROUP)
endfunction()

# Gives a target of the product its strict warnings.
function(stillcut_strict target)
  if(MSVC)
    target_compile_options(${target} PRIVATE /W4 $<$<BOOL:${STILLCUT_WARNINGS_AS_ERRORS}>:/WX>)
  else()
    target_compile_options(${target} PRIVATE
      -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wold-style-cast -Wnon-virtual-dtor -Woverloaded-virtual
      -Wdouble-promotion -Wimplicit-fallthrough -Wno-sign-conversion -Wno-missing-field-initializers
      $<$<BOOL:${STILLCUT_WARNINGS_AS_ERRORS}>:-Werror>)
  endif()
endfunction()

# Sets the optimisation level of a target in a release build. Only the solvers repay the time that -O3 takes.
function(stillcut_optimise target level)
  if(NOT MSVC)
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O${level}>)
  endif()
endfunction()

# stillcut_precompile(NAME LEVEL LIBRARIES ... HEADERS ...) makes a precompiled header for several targets.
function(stillcut_precompile name level)
  cmake_parse_arguments(PARSE_ARGV 2 given "" "" "LIBRARIES;HEADERS")
  add_library(${name} OBJECT "${STILLCUT_EMPTY_SOURCE}")
  set_target_properties(${name} PROPERTIES AUTOMOC OFF STILLCUT_LEVEL ${level})
  target_link_libraries(${name} PRIVATE ${given_LIBRARIES})
  stillcut_optimise(${name} ${level})
  if(STILLCUT_BATCHES)
    list(TRANSFORM given_HEADERS REPLACE "(.+)" "<\\1>")
    target_precompile_headers(${name} PRIVATE ${given_HEADERS})
  endif()
endfunction()

# Lets a target use that header, and gives it the optimisation level for which the header was compiled.
function(stillcut_use_precompiled target name)
  get_target_property(level ${name} STILLCUT_LEVEL)
  stillcut_optimise(${target} ${level})
  if(STILLCUT_BATCHES)
    target_precompile_headers(${target} REUSE_FROM ${name})
  endif()
endfunction()
