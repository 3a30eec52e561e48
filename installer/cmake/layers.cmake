# Lets `target` and its dependents include the current folder's headers by their path from the
# project's root. The root itself is on no include path, so a folder that includes one it does not
# depend on fails to compile.
function(expose_current_folder target)
    file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR})
    set(root ${PROJECT_BINARY_DIR}/layers/${target})
    get_filename_component(parent ${root}/${folder} DIRECTORY)
    file(MAKE_DIRECTORY ${parent})
    if(NOT IS_SYMLINK ${root}/${folder})
        file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${root}/${folder} SYMBOLIC)
    endif()
    target_include_directories(${target} PUBLIC ${root})
endfunction()

# With DESIREPATH_WHOLE_FOLDERS, compiles the sources of each folder as one unit. A first build
# then parses the library headers far fewer times; without it, a small edit rebuilds less.
function(compile_by_folder target)
    if(NOT DESIREPATH_WHOLE_FOLDERS)
        return()
    endif()
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    foreach(source ${ARGN})
        get_filename_component(folder ${source} DIRECTORY)
        file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${folder})
        string(MAKE_C_IDENTIFIER ${folder} group)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
endfunction()

function(cache_despite_precompiled_headers target)
    target_compile_options(${target} PRIVATE -fpch-preprocess)
    if(CCACHE)
        set_target_properties(${target} PROPERTIES CXX_COMPILER_LAUNCHER
            "env;CCACHE_SLOPPINESS=pch_defines,time_macros;${CMAKE_CXX_COMPILER_LAUNCHER}")
    endif()
endfunction()

# A static library of every source below the current folder.
#   AFTER  the layers that it and its dependents may include
#   USES   the libraries that only its sources see
function(add_layer target)
    cmake_parse_arguments(layer "" "" "AFTER;USES" ${ARGN})
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
    add_library(${target} STATIC ${sources})
    expose_current_folder(${target})
    compile_by_folder(${target} ${sources})
    target_link_libraries(${target} PUBLIC ${layer_AFTER} PRIVATE ${layer_USES})
endfunction()
