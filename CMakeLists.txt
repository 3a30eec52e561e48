cmake_minimum_required(VERSION 3.25)
project(DesirePath VERSION 0.1.0 LANGUAGES C CXX)

option(DESIREPATH_WERROR "Treat compiler warnings as errors" OFF)
option(DESIREPATH_WHOLE_FOLDERS "Compile each folder as one unit, for a quick first build" ON)
option(BUILD_TESTING "Build the tests" ON)
set(DESIREPATH_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

include(installer/cmake/toolchain.cmake)
include(installer/cmake/libraries.cmake)
include(installer/cmake/layers.cmake)
include(installer/cmake/registry.cmake)

add_subdirectory(core)
add_subdirectory(resources)
add_subdirectory(ui)
add_subdirectory(app)
include(installer/cmake/install.cmake)

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
