# Generates `std::vector<TYPE> FUNCTION()` from the files below the current folder whose names end
# in SUFFIX. Each defines a function named after it: link_table_format.cpp has linkTableFormat().
# So a format, a ranking or a command is added in one new file, with no global registration.
function(add_registry target)
    cmake_parse_arguments(registry "" "SUFFIX;TYPE;HEADER;FUNCTION" "" ${ARGN})
    file(GLOB_RECURSE files CONFIGURE_DEPENDS *${registry_SUFFIX}.cpp)
    set(declarations "")
    set(calls "")
    foreach(file ${files})
        get_filename_component(stem ${file} NAME_WE)
        string(REPLACE "_" ";" words ${stem})
        list(POP_FRONT words name)
        foreach(word ${words})
            string(SUBSTRING ${word} 0 1 initial)
            string(SUBSTRING ${word} 1 -1 rest)
            string(TOUPPER ${initial} initial)
            string(APPEND name ${initial}${rest})
        endforeach()
        string(APPEND declarations "${registry_TYPE} ${name}();\n")
        string(APPEND calls "${name}(), ")
    endforeach()
    set(output ${CMAKE_CURRENT_BINARY_DIR}/${registry_FUNCTION}.cpp)
    file(CONFIGURE OUTPUT ${output} CONTENT "#include \"${registry_HEADER}\"
namespace desirepath {
${declarations}
std::vector<${registry_TYPE}> ${registry_FUNCTION}() { return {${calls}}; }
}
")
    target_sources(${target} PRIVATE ${output})
endfunction()
