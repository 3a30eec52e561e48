file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_executable(desirepath-cli ${sources})
expose_current_folder(desirepath-cli)
compile_by_folder(desirepath-cli ${sources})
add_registry(desirepath-cli SUFFIX _command TYPE Command HEADER app/cli/command.h FUNCTION commands)
target_link_libraries(desirepath-cli PRIVATE dp_core CLI11::CLI11 Qt6::Network)
set_source_files_properties(command_line.cpp PROPERTIES
    COMPILE_DEFINITIONS DESIREPATH_VERSION="${PROJECT_VERSION}"
    COMPILE_OPTIONS -O1)

# The manual page and the completion, for the install rules.
function(generate_reference kind file)
    add_custom_command(TARGET desirepath-cli POST_BUILD
        COMMAND desirepath-cli --generate ${kind} > ${file}
        BYPRODUCTS ${file})
endfunction()
generate_reference(man desirepath-cli.1)
generate_reference(bash desirepath-cli.bash)
generate_reference(zsh _desirepath-cli)
generate_reference(fish desirepath-cli.fish)
