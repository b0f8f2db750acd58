file(GLOB examples CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" examples/*.stillcut)

add_library(stillcut_resources STATIC "${STILLCUT_EMPTY_SOURCE}")
target_link_libraries(stillcut_resources PRIVATE Qt6::Core)
qt_add_resources(stillcut_resources stillcut PREFIX / FILES stillcut.svg lessons.json ${examples})

file(GLOB manual CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/docs/*.md" "${PROJECT_SOURCE_DIR}/docs/images/*.png")
qt_add_resources(stillcut_resources manual PREFIX /manual BASE "${PROJECT_SOURCE_DIR}"
  FILES "${PROJECT_SOURCE_DIR}/README.md" "${PROJECT_SOURCE_DIR}/LICENSE" ${manual})
