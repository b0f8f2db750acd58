# Builds Qt and the other libraries for Windows from the source packages of Debian 13.
#
# Each recipe starts in its unpacked source and installs into the prefix. A library is built again only when Debian's
# version of it or its recipe has changed, and then so are those that are built on it.

work="$cache/windows"
export STILLCUT_MINGW_PREFIX="$work/prefix"
prefix=$STILLCUT_MINGW_PREFIX
toolchain="$root/scripts/mingw/toolchain.cmake"
mingw=x86_64-w64-mingw32

# Apt's lists of sources are kept apart from the system's own.
apt_sources() {
    apt-get -o Dir::Etc::SourceList="$work/sources.list" -o Dir::Etc::SourceParts=- -o Dir::State::Lists="$work/lists" \
        -o Dir::Cache="$work/lists" -o APT::Sandbox::User=root -qq "$@"
}

refresh_sources() {
    mkdir -p "$work"/{lists/partial,downloads,stamps}
    # The mirror is the one from which this system takes its packages.
    # shellcheck disable=SC2016
    apt-get indextargets --format 'deb-src $(REPO_URI) $(RELEASE) main' 'Created-By: Packages' 'Origin: Debian' |
        sort -u >"$work/sources.list"
    apt_sources update || echo "The lists of sources were not refreshed; trying the old ones." >&2
}

# Prints the path of the package's archive whose name matches the pattern. Apt checks it against Debian's signed list.
download() {
    local address name size sum
    read -r address name size sum < <(apt_sources source --only-source --print-uris "$1" | grep -E "$2[a-z0-9]+ ")
    if [[ $(stat -c %s "$work/downloads/$name" 2>/dev/null) != "$size" ]]; then
        /usr/lib/apt/apt-helper -o APT::Sandbox::User=root download-file "${address//\'/}" "$work/downloads/$name" "$sum" >&2 ||
            return
    fi
    echo "$work/downloads/$name"
}

# Applies Debian's patches, among which are the fixes for security. Debian's list of copyrights goes with the licences.
with_debian_patches() {
    local archive name
    if [[ ! -f .patched ]]; then
        archive=$(download "$package" '\.debian\.tar\.')
        tar -xf "$archive"
        for name in $(sed 's/#.*//' debian/patches/series 2>/dev/null); do
            patch -p1 -i "debian/patches/$name"
        done
        touch .patched
    fi
    licences debian/copyright
}

licences() {
    cp -r "$@" "$prefix/licences/$package"
}

with_cmake() {
    cmake -S . -B made -G Ninja --toolchain "$toolchain" -DCMAKE_BUILD_TYPE=Release -DCMAKE_INSTALL_PREFIX="$prefix" \
        -DCMAKE_INSTALL_LIBDIR=lib -DBUILD_SHARED_LIBS=OFF -DBUILD_TESTING=OFF "$@"
    cmake --build made --parallel "$(nproc)" -- -k 0
    cmake --install made
}

with_autotools() {
    ./configure --host=$mingw CC=$mingw-gcc-posix --prefix="$prefix" --disable-shared "$@"
    make -j "$(nproc)" install
}

with_qt() {
    with_debian_patches
    licences LICENSES/*
    with_cmake -DBUILD_SHARED_LIBS=ON -DQT_BUILD_EXAMPLES=OFF -DQT_BUILD_TESTS=OFF -DQT_UNITY_BUILD=ON \
        -DQT_GENERATE_SBOM=OFF "$@"
}

recipe_qt6-base() {
    # MinGW frees a thread's thread_local objects before it destroys them. The destructor of this one then faults with
    # a lock of winpthreads held, for which the exit waits for ever. A plain pointer has no destructor. It leaks a stack
    # of at most 512 kB, and only from a thread in which a regular expression has outgrown the usual 32 kB.
    sed -i -e 's/std::unique_ptr<.*> jitStacks/pcre2_jit_stack_16 *jitStacks/' -e 's/jitStacks\.get()/jitStacks/' \
        -e 's/jitStacks\.reset(/jitStacks = (/' src/corelib/text/qregularexpression.cpp
    # Network is built only because Multimedia links to it. Debian's source lacks the header for graphics tablets.
    local off=(dbus sql xml opengl dynamicgl vulkan openssl schannel direct2d1_1 gif jpeg tuiotouch networklistmanager
        tabletevent)
    with_qt -DINPUT_opengl=no $(printf -- '-DFEATURE_%s=OFF ' "${off[@]}")
}

recipe_qt6-svg() {
    with_qt
}

recipe_qt6-multimedia() {
    # The microphone and the loudspeaker need neither the plug-ins nor the shaders that play films.
    sed -i 's/^find_package.*ShaderTools.*/function(qt_internal_add_shaders)\nendfunction()/' src/multimedia/CMakeLists.txt
    sed -i /Q_INIT_RESOURCE/d src/multimedia/video/qvideoframeformat.cpp
    # This part serves spatial audio alone, but would be built without it.
    sed -i /resonance-audio/d src/CMakeLists.txt
    with_qt -DFEATURE_{ffmpeg,wmf,spatialaudio}=OFF
}

recipe_qt6-charts() {
    with_qt
}

recipe_qt6-5compat() {
    with_qt
}

recipe_qcustomplot() {
    # Stillcut's own build compiles these two files.
    with_debian_patches
    licences GPL.txt
    install -D -t "$prefix/src/qcustomplot" qcustomplot.{h,cpp}
}

recipe_eigen3() {
    licences COPYING.*
    with_cmake -DEIGEN_BUILD_DOC=OFF -DEIGEN_BUILD_PKGCONFIG=OFF -DCMAKE_Fortran_COMPILER=NOTFOUND
}

recipe_spectra() {
    licences LICENSE
    with_cmake
}

recipe_highway() {
    licences LICENSE*
    with_cmake -DHWY_ENABLE_{CONTRIB,EXAMPLES,TESTS}=OFF
}

recipe_onetbb() {
    with_debian_patches
    licences LICENSE.txt third-party-programs.txt
    with_cmake -DBUILD_SHARED_LIBS=ON -DTBB_TEST=OFF -DTBB_STRICT=OFF -DTBBMALLOC_BUILD=OFF -DTBB_ENABLE_IPO=OFF
}

recipe_libpolyclipping() {
    licences License.txt
    cd cpp
    with_cmake
    mv "$prefix/share/pkgconfig/polyclipping.pc" "$prefix/lib/pkgconfig"
}

recipe_zlib() {
    with_debian_patches
    licences LICENSE contrib/minizip/MiniZip64_info.txt
    CHOST=$mingw CC=$mingw-gcc-posix ./configure --static --prefix="$prefix"
    make -j "$(nproc)" install
    cd contrib/minizip
    autoreconf --install
    with_autotools CPPFLAGS="-I$prefix/include" LDFLAGS="-L$prefix/lib"
}

recipe_libmatio() {
    # Stillcut unpacks a MATLAB file before matio sees it, and refuses the format that is based on HDF5.
    with_debian_patches
    licences COPYING
    # MinGW spells this header in small letters, which matters on Linux.
    sed -i s/Windows.h/windows.h/ src/io.c
    with_cmake -DMATIO_{SHARED,MAT73,WITH_HDF5,WITH_ZLIB,BUILD_TESTING}=OFF
}

recipe_uchardet() {
    with_debian_patches
    licences COPYING
    with_cmake -DBUILD_BINARY=OFF
}

recipe_libogg() {
    with_debian_patches
    licences COPYING
    with_cmake -DINSTALL_DOCS=OFF
}

recipe_libvorbis() {
    with_debian_patches
    licences COPYING
    with_cmake
}

recipe_flac() {
    with_debian_patches
    licences COPYING.Xiph
    with_cmake -DBUILD_{CXXLIBS,PROGRAMS,EXAMPLES,DOCS}=OFF -DINSTALL_MANPAGES=OFF -DENABLE_MULTITHREADING=OFF
}

recipe_opus() {
    with_debian_patches
    licences COPYING
    with_cmake
}

recipe_mpg123() {
    with_debian_patches
    licences COPYING
    with_autotools --disable-components --enable-libmpg123
}

recipe_lame() {
    # Stillcut writes no MP3, but libsndfile reads it only if it could also write it.
    with_debian_patches
    licences COPYING LICENSE
    autoreconf --install
    with_autotools --disable-frontend --disable-decoder
}

recipe_libsndfile() {
    with_debian_patches
    licences COPYING
    with_cmake -DBUILD_SHARED_LIBS=ON -DBUILD_{PROGRAMS,EXAMPLES}=OFF -DENABLE_CPACK=OFF -DINSTALL_MANPAGES=OFF \
        -DCMAKE_C_FLAGS=-DFLAC__NO_DLL -DCMAKE_C_STANDARD_LIBRARIES=-lshlwapi
}

# This runs in a process of its own, which its first failure ends. A build that was broken off goes on where it was.
build_library() {
    local package=$1 version=$2 source=$work/source archive
    if [[ $(cat "$source/.unpacked" 2>/dev/null) != "$package $version" ]]; then
        archive=$(download "$package" '\.orig\.tar\.')
        rm -rf "$source"
        mkdir "$source"
        tar -xf "$archive" -C "$source" --strip-components=1
        echo "$package $version" >"$source/.unpacked"
    fi
    rm -rf "$prefix/licences/$package"
    mkdir -p "$prefix/licences/$package"
    echo "$version" >"$prefix/licences/$package/VERSION"
    cd "$source"
    "recipe_$package"
    rm -rf "$source"
}

# These parts come ready-made from Debian's packages: the compiler's libraries, Qt's translations and the installer.
ready_made_licences() {
    local installed package
    for installed in gcc-mingw-w64-base mingw-w64-common qt6-translations-l10n nsis-common; do
        package=$(dpkg-query -W -f '${source:Package}' $installed)
        mkdir -p "$prefix/licences/$package"
        licences -L "/usr/share/doc/$installed/copyright"
        dpkg-query -W -f '${source:Version}\n' $installed >"$prefix/licences/$package/VERSION"
    done
    cp -rL /usr/share/common-licenses "$prefix/licences"
}

build_libraries() {
    refresh_sources
    local chain package version stamp
    for chain in "qt6-base qt6-svg qt6-multimedia qt6-charts qt6-5compat" qcustomplot "eigen3 spectra" highway onetbb \
        zlib libmatio libpolyclipping uchardet "libogg libvorbis flac opus mpg123 lame libsndfile"; do
        stamp=
        for package in $chain; do
            version=$(apt_sources source --only-source --print-uris "$package" | sed -n 's/.* [^ ]*_\([^ ]*\)\.dsc .*/\1/p')
            stamp=$(echo "$stamp $version $(declare -f "recipe_$package")" | sha256sum)
            if [[ $(cat "$work/stamps/$package" 2>/dev/null) == "$stamp" ]]; then
                continue
            fi
            echo "Building $package $version. Its log is $work/$package.log." >&2
            rm -f "$work/stamps/$package"
            build_library "$package" "$version" &>"$work/$package.log" &
            wait $! || { tail -n 30 "$work/$package.log" >&2; exit 1; }
            echo "$stamp" >"$work/stamps/$package"
        done
    done
    ready_made_licences
}
