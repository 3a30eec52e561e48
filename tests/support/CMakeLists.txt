add_layer(dp_test_support AFTER dp_core Qt6::Test Qt6::Network)
# Tests compile faster unoptimised, and the code under test is optimised all the same.
target_compile_options(dp_test_support PUBLIC -O0)
set_source_files_properties(places.cpp PROPERTIES COMPILE_DEFINITIONS
    "DESIREPATH_SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\";DESIREPATH_BIN_DIR=\"${CMAKE_RUNTIME_OUTPUT_DIRECTORY}\"")
