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

# A static library of every source below the current folder.
#   AFTER  the layers that it and its dependents may include
#   USES   the libraries that only its sources see
function(add_layer target)
    cmake_parse_arguments(layer "" "" "AFTER;USES" ${ARGN})
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
    add_library(${target} STATIC ${sources})
    expose_current_folder(${target})
    target_link_libraries(${target} PUBLIC ${layer_AFTER} PRIVATE ${layer_USES})
endfunction()
