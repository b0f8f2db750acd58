# Builds for 64-bit Windows with Debian's MinGW. The variable STILLCUT_MINGW_PREFIX of the environment names the folder
# into which libraries.sh has installed.

set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_SYSTEM_PROCESSOR AMD64)
set(CMAKE_C_COMPILER x86_64-w64-mingw32-gcc-posix)
set(CMAKE_CXX_COMPILER x86_64-w64-mingw32-g++-posix)
set(CMAKE_RC_COMPILER x86_64-w64-mingw32-windres)

set(CMAKE_FIND_ROOT_PATH "$ENV{STILLCUT_MINGW_PREFIX}" /usr/x86_64-w64-mingw32)
set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
foreach(kind LIBRARY INCLUDE PACKAGE)
  set(CMAKE_FIND_ROOT_PATH_MODE_${kind} ONLY)
endforeach()
set(ENV{PKG_CONFIG_LIBDIR} "$ENV{STILLCUT_MINGW_PREFIX}/lib/pkgconfig")

# Qt's own tools, such as moc, run on the machine that builds. They come from Debian's Qt of the same version.
set(QT_HOST_PATH /usr CACHE PATH "")
file(GLOB host_packages "/usr/lib/*-linux-gnu*/cmake/Qt6HostInfo")
cmake_path(GET host_packages PARENT_PATH host_packages)
set(QT_HOST_PATH_CMAKE_DIR "${host_packages}" CACHE PATH "")
