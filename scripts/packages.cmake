# What is installed, and what every package says of itself.

if(WIN32)
  # The programs lie at the top of their folder, with the rest beside them.
  set(programs_folder .)
  set(manual_folder manual)
  set(data_folder .)
else()
  set(programs_folder "${CMAKE_INSTALL_BINDIR}")
  set(manual_folder "${CMAKE_INSTALL_DATADIR}/doc/stillcut")
  set(data_folder "${CMAKE_INSTALL_DATADIR}/stillcut")
endif()

install(TARGETS stillcut stillcut-cli RUNTIME DESTINATION "${programs_folder}")
install(FILES LICENSE README.md DESTINATION "${manual_folder}")
install(DIRECTORY docs DESTINATION "${manual_folder}")
install(DIRECTORY resources/examples DESTINATION "${data_folder}")

set(CPACK_PACKAGE_VENDOR "The Stillcut developers")
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
if(WIN32)
  include(scripts/windows_package.cmake)
else()
  include(scripts/linux_package.cmake)
endif()
include(CPack)
