file(GLOB files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}
     icons/*.svg sample/*.xml sample/*.tsv *.qss)
add_library(dp_resource_objects OBJECT)
target_link_libraries(dp_resource_objects PRIVATE Qt6::Core)
qt_add_resources(dp_resource_objects window PREFIX / FILES ${files})
file(GLOB_RECURSE manual CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}
     ../docs/*.md ../docs/*.png ../docs/*.svg)
qt_add_resources(dp_resource_objects manual PREFIX / BASE ..
                 FILES ${manual} ../README.md ../installer/copyright)

# Nothing refers to a resource by symbol, so the linker would leave it out of a static library.
add_library(dp_resources INTERFACE)
target_link_libraries(dp_resources INTERFACE $<TARGET_OBJECTS:dp_resource_objects>)
add_dependencies(dp_resources dp_resource_objects)
