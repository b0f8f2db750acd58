file(GLOB catalogues CONFIGURE_DEPENDS "${CMAKE_CURRENT_SOURCE_DIR}/*.ts")
set(compiled)
foreach(catalogue IN LISTS catalogues)
  get_filename_component(name "${catalogue}" NAME_WE)
  list(APPEND compiled "${CMAKE_CURRENT_BINARY_DIR}/${name}.qm")
  add_custom_command(OUTPUT "${CMAKE_CURRENT_BINARY_DIR}/${name}.qm" DEPENDS "${catalogue}"
    COMMAND Qt6::lrelease -silent "${catalogue}" -qm "${name}.qm" VERBATIM)
endforeach()
add_library(stillcut_translations STATIC "${STILLCUT_EMPTY_SOURCE}")
target_link_libraries(stillcut_translations PRIVATE Qt6::Core)
qt_add_resources(stillcut_translations translations PREFIX /translations BASE "${CMAKE_CURRENT_BINARY_DIR}" FILES ${compiled})

# Examples and lessons are JSON, which lupdate cannot read, so their texts are restated as C++.
set(restated "${CMAKE_CURRENT_BINARY_DIR}/example_texts.cpp")
file(WRITE "${restated}" "")
function(restate json)
  foreach(key IN LISTS ARGN)
    string(JSON text GET "${json}" ${key})
    file(APPEND "${restated}" "QT_TRANSLATE_NOOP(\"Examples\", R\"text(${text})text\");\n")
  endforeach()
endfunction()

file(GLOB examples CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/resources/examples/*.stillcut")
foreach(example IN LISTS examples)
  file(READ "${example}" json)
  restate("${json}" name notes)
endforeach()
file(READ "${PROJECT_SOURCE_DIR}/resources/lessons.json" lessons)
string(JSON count LENGTH "${lessons}")
foreach(number RANGE 1 ${count})
  math(EXPR index "${number} - 1")
  string(JSON lesson GET "${lessons}" ${index})
  restate("${lesson}" title text)
endforeach()
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${examples} "${PROJECT_SOURCE_DIR}/resources/lessons.json")

set(collect Qt6::lupdate -silent -locations none -no-obsolete -tr-function-alias QT_TRANSLATE_NOOP+=translatable
  -I . app core ui "${restated}" -ts)
add_custom_target(translation-template COMMAND ${collect} "${CMAKE_CURRENT_BINARY_DIR}/stillcut.ts"
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}" VERBATIM)
add_custom_target(update-translations COMMAND ${collect} ${catalogues} WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}" VERBATIM)
# The same on copies, for the check that nothing is untranslated.
string(REPLACE "${CMAKE_CURRENT_SOURCE_DIR}" "${CMAKE_CURRENT_BINARY_DIR}/merged" copies "${catalogues}")
add_custom_target(merged-translations
  COMMAND "${CMAKE_COMMAND}" -E copy_directory "${CMAKE_CURRENT_SOURCE_DIR}" "${CMAKE_CURRENT_BINARY_DIR}/merged"
  COMMAND ${collect} ${copies} WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}" VERBATIM)
