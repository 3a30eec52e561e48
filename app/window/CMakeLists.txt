add_executable(desirepath main.cpp)
target_link_libraries(desirepath PRIVATE dp_ui)
target_compile_definitions(desirepath PRIVATE DESIREPATH_VERSION="${PROJECT_VERSION}")
