# In the order that data flows. A layer sees only the layers before it.
foreach(layer base storage import site paths likeness mentions mining survey ranking review edits evaluation project play)
    add_subdirectory(${layer})
    list(APPEND layers dp_${layer})
endforeach()

add_library(dp_core INTERFACE)
target_link_libraries(dp_core INTERFACE ${layers})
