# The libraries that go with the programs on Windows, the installer and the portable zip.

install(FILES $<TARGET_RUNTIME_DLLS:stillcut> DESTINATION .)
if(MINGW)
  # No CMake target names these.
  foreach(name libgcc_s_seh-1.dll libstdc++-6.dll libwinpthread-1.dll)
    execute_process(COMMAND "${CMAKE_CXX_COMPILER}" -print-file-name=${name}
      OUTPUT_VARIABLE file OUTPUT_STRIP_TRAILING_WHITESPACE)
    file(REAL_PATH "${file}" file)
    install(FILES "${file}" DESTINATION .)
  endforeach()
  find_file(STILLCUT_SNDFILE_DLL libsndfile.dll HINTS "${FileLibraries_sndfile_PREFIX}/bin" REQUIRED NO_CMAKE_FIND_ROOT_PATH)
  install(FILES "${STILLCUT_SNDFILE_DLL}" DESTINATION .)
else()
  set(CMAKE_INSTALL_SYSTEM_RUNTIME_DESTINATION .)
  include(InstallRequiredSystemLibraries)
endif()

set(style qmodernwindowsstyle)
if(Qt6_VERSION VERSION_LESS 6.7)
  set(style qwindowsvistastyle)
endif()
foreach(plugin platforms/qwindows styles/${style} imageformats/qsvg iconengines/qsvgicon)
  cmake_path(GET plugin PARENT_PATH kind)
  install(FILES "${QT6_INSTALL_PREFIX}/${QT6_INSTALL_PLUGINS}/${plugin}.dll" DESTINATION plugins/${kind})
endforeach()
install(FILES resources/windows/qt.conf DESTINATION .)
if(MINGW)
  # CPack strips only the programs, and the libraries' symbols would double the size of the folder.
  install(CODE "set(libraries \${CMAKE_INSTALL_MANIFEST_FILES})
    list(FILTER libraries INCLUDE REGEX [.]dll$)
    execute_process(COMMAND \"${CMAKE_STRIP}\" \${libraries} COMMAND_ERROR_IS_FATAL ANY)")
endif()

# Stillcut's own translations are built in. These are for Qt's buttons and dialogs.
find_path(STILLCUT_QT_TRANSLATIONS qtbase_de.qm REQUIRED NO_CMAKE_FIND_ROOT_PATH
  HINTS "${QT6_INSTALL_PREFIX}/${QT6_INSTALL_TRANSLATIONS}" "${QT_HOST_PATH}/${QT6_HOST_INFO_TRANSLATIONSDIR}")
file(GLOB catalogues RELATIVE "${PROJECT_SOURCE_DIR}/translations" translations/*.ts)
list(TRANSFORM catalogues REPLACE "stillcut(.*)\\.ts" "${STILLCUT_QT_TRANSLATIONS}/qtbase\\1.qm")
install(FILES ${catalogues} DESTINATION translations)

set(STILLCUT_BUNDLED_LICENCES "" CACHE PATH "A folder with the licences of the libraries that go into the package")
install(FILES LICENSE DESTINATION licences RENAME Stillcut.txt)
if(STILLCUT_BUNDLED_LICENCES)
  install(DIRECTORY "${STILLCUT_BUNDLED_LICENCES}/" DESTINATION licences)
  install(FILES resources/windows/licences.txt DESTINATION licences RENAME README.txt)
endif()

set(CPACK_GENERATOR NSIS ZIP)
set(CPACK_PACKAGE_FILE_NAME "stillcut-${PROJECT_VERSION}-windows-x64")
set(CPACK_PACKAGE_ICON "${PROJECT_SOURCE_DIR}/resources/windows/stillcut.ico")
# CPack's own script for NSIS asks for an administrator. It takes ours from this folder instead.
set(CPACK_MODULE_PATH "${PROJECT_SOURCE_DIR}/resources/windows")
if(CMAKE_CROSSCOMPILING)
  # Debian's NSIS can make a 64-bit installer, which a 64-bit Wine can test.
  set(CPACK_NSIS_DEFINES "Target amd64-unicode")
endif()
