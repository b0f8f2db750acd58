# The files that a Linux desktop and its shells look for, and the Debian package.

set(share "${CMAKE_INSTALL_DATADIR}")
install(FILES resources/stillcut.svg DESTINATION "${share}/icons/hicolor/scalable/apps")
install(FILES resources/linux/org.stillcut.Stillcut.desktop DESTINATION "${share}/applications")
install(FILES resources/linux/stillcut.xml DESTINATION "${share}/mime/packages")
install(FILES resources/linux/completion.bash DESTINATION "${share}/bash-completion/completions" RENAME stillcut-cli)
install(FILES resources/linux/completion.zsh DESTINATION "${share}/zsh/vendor-completions" RENAME _stillcut-cli)
install(FILES resources/linux/copyright DESTINATION "${manual_folder}")

# These files hold the programs' own help, their version or the date, or depend on the system, so they are made during
# the installation.
set(made "${PROJECT_BINARY_DIR}/made-for-linux")
install(CODE "
  execute_process(COMMAND \"${PROJECT_SOURCE_DIR}/scripts/describe-release\" \"$<TARGET_FILE_DIR:stillcut>\" \"${made}\"
    COMMAND_ERROR_IS_FATAL ANY)")
install(DIRECTORY "${made}/man1" DESTINATION "${CMAKE_INSTALL_MANDIR}")
install(FILES "${made}/org.stillcut.Stillcut.metainfo.xml" DESTINATION "${share}/metainfo")
install(FILES "${made}/changelog.gz" DESTINATION "${manual_folder}")
install(FILES "${made}/lintian-overrides" DESTINATION "${share}/lintian/overrides" RENAME stillcut)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "${CPACK_PACKAGE_VENDOR}")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
"Stillcut tells a process engineer how to turn a part without chatter. It draws
stability lobes from a tap test or from the dimensions of the tool, recommends
a speed and a depth, checks lathe programs and writes a set-up sheet.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
  OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
# These are loaded at run time, and so are not found from the programs. Debian 13 has Qt's SVG plug-ins in a package of
# their own.
set(loaded_late qt6-qpa-plugins "qt6-svg-plugins | libqt6svg6 (<< 6.8)" fonts-dejavu-core ${STILLCUT_MATIO_PACKAGE})
list(JOIN loaded_late ", " CPACK_DEBIAN_PACKAGE_DEPENDS)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-translations-l10n, fonts-wqy-microhei, ffmpeg")
