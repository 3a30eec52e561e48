# Finds every library, and names all that are missing in one message. The last argument of each
# call is for a reader whose system has other package names than Debian's.
list(APPEND CMAKE_MODULE_PATH ${CMAKE_CURRENT_LIST_DIR})
set(missing "")

# `arguments` are those of find_package, as one string.
macro(need_package arguments description)
    string(REPLACE " " ";" words "${arguments}")
    list(GET words 0 package)
    find_package(${words} QUIET)
    if(NOT ${package}_FOUND)
        string(APPEND missing "  ${description}\n")
    endif()
endmacro()

# Gives the target PkgConfig::NAME.
macro(need_module name module description)
    if(PKG_CONFIG_FOUND)
        pkg_check_modules(${name} QUIET IMPORTED_TARGET ${module})
        if(NOT ${name}_FOUND)
            string(APPEND missing "  ${description} (${module}.pc)\n")
        endif()
    endif()
endmacro()

need_package(Threads "POSIX threads")
need_package(PkgConfig "pkg-config or pkgconf, without which half of the libraries cannot be sought")

need_package("Qt6 6.4 COMPONENTS Core Network Gui Widgets PrintSupport Test"
             "Qt 6.4 or later: the base module, with Widgets, Network, PrintSupport and Test")
need_package("Qt6Svg 6.4" "Qt 6.4 or later: the SVG module")
need_package(QCustomPlot
             "QCustomPlot 2.1 built for Qt 6, or a folder with its qcustomplot.h and qcustomplot.cpp")

need_package("fmt 9" "{fmt} 9 or later, for formatting text")
need_package("ICU COMPONENTS uc i18n" "ICU, for Unicode")
need_package(Stemmer "Snowball's libstemmer, for the stems of words")
need_package(SQLite3 "SQLite 3")
need_package(CLI11 "CLI11, for the command line")
need_module(xxhash libxxhash "xxHash")
need_module(zstd libzstd "Zstandard")

need_package(BZip2 "bzip2")
need_package(EXPAT "Expat, for XML")
need_package(simdjson "simdjson")
need_module(archive libarchive "libarchive")
need_module(isal libisal "ISA-L, Intel's storage acceleration library, for gzip")
need_module(gumbo gumbo "Gumbo, the HTML parser")
need_module(md4c md4c "MD4C, the Markdown parser")
need_module(yaml yaml-cpp "yaml-cpp")
need_module(toml tomlplusplus "toml++, built as a library")

# Eigen 5 refuses a request for 3.4, and not every release understands a range.
need_package("Eigen3 NO_MODULE" "Eigen 3.4 or later, for matrices")
if(Eigen3_FOUND AND Eigen3_VERSION VERSION_LESS 3.4)
    string(APPEND missing "  Eigen 3.4 or later, in place of ${Eigen3_VERSION}\n")
endif()
need_module(openblas openblas "OpenBLAS, with LAPACK")

need_package("Boost 1.74 NO_MODULE" "Boost 1.74 or later: only the headers, for Beast's HTTP parser")
need_module(qrencode libqrencode "libqrencode, for QR codes")

if(missing)
    message(FATAL_ERROR "Desire Path needs these, with their development files:\n${missing}"
        "Install them with your system's package manager, and try again. If one is in a folder of "
        "its own, name that folder in the environment variable CMAKE_PREFIX_PATH. Debian's names "
        "for them are in installer/packages/build.d.")
endif()
