add_subdirectory(cli)
if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/window)
    add_subdirectory(window)
endif()
