add_subdirectory(support)
add_subdirectory(ui/support)

# Reading the libraries' headers is half the work of compiling a test, so it is done once, for an
# empty program that has the flags of the tests.
foreach(support dp_test_support dp_window_test_support)
    file(CONFIGURE OUTPUT ${support}_headers.cpp CONTENT "int main() {}\n")
    add_executable(${support}_headers ${CMAKE_CURRENT_BINARY_DIR}/${support}_headers.cpp)
    set_target_properties(${support}_headers PROPERTIES
                          RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    target_link_libraries(${support}_headers PRIVATE ${support})
    target_precompile_headers(${support}_headers PRIVATE <QProcess> <QTest> <algorithm> <filesystem>
                              <functional> <map> <random> <set> <span> <stop_token> <fmt/format.h>)
    cache_despite_precompiled_headers(${support}_headers)
endforeach()

# One program per *_test.cpp, named after its file: `ctest -R funnel` runs funnel_test.
file(GLOB_RECURSE tests CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.cpp)
foreach(source ${tests})
    get_filename_component(name ${source} NAME_WE)
    set(moc ${CMAKE_CURRENT_BINARY_DIR}/${name}.moc)
    add_executable(${name} ${source} ${moc})
    qt_generate_moc(${source} ${moc})
    target_include_directories(${name} PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    set(support dp_test_support)
    if(source MATCHES "^ui/")
        set(support dp_window_test_support)
    endif()
    target_link_libraries(${name} PRIVATE ${support})
    target_precompile_headers(${name} REUSE_FROM ${support}_headers)
    cache_despite_precompiled_headers(${name})
    if(source MATCHES "^app/")
        add_dependencies(${name} desirepath-cli desirepath)
    elseif(source MATCHES "/sources/|/remote/|https_crawl")
        add_dependencies(${name} desirepath-cli)
    endif()
    add_test(NAME ${name} COMMAND ${name})
    # A program counts as skipped only if none of its cases ran. Qt Test then still exits with 0, and
    # may count its own set-up and clean-up as two passes.
    set_tests_properties(${name} PROPERTIES
        TIMEOUT 600
        ENVIRONMENT QT_QPA_PLATFORM=offscreen
        SKIP_REGULAR_EXPRESSION "Totals: [0-2] passed, 0 failed, [1-9][0-9]* skipped")
endforeach()

# Programs that are run by hand, one per file: `cmake --build build --target NAME`.
file(GLOB tools CONFIGURE_DEPENDS fuzz/*.cpp benchmarks/*.cpp)
foreach(source ${tools})
    get_filename_component(name ${source} NAME_WE)
    add_executable(${name} EXCLUDE_FROM_ALL ${source})
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    target_link_libraries(${name} PRIVATE dp_core)
    if(name MATCHES "^window_")
        # Not the support library: the linker would take its unoptimised templates for the window's.
        target_sources(${name} PRIVATE support/temp_folder.cpp ui/support/window_driver.cpp)
        target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR})
        target_link_libraries(${name} PRIVATE dp_ui Qt6::Test)
    elseif(name MATCHES "_fuzzer$")
        target_link_libraries(${name} PRIVATE dp_test_support)
        target_link_options(${name} PRIVATE -fsanitize=fuzzer)
    endif()
endforeach()
