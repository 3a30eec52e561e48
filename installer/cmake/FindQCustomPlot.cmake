# Gives the target QCustomPlot::QCustomPlot. Its makers ship two source files and no build, so each
# system names the library in its own way. The plain name is not tried: it is usually for Qt 5.
# Set QCustomPlot_LIBRARY for a library of another name.
find_path(QCustomPlot_INCLUDE_DIR qcustomplot.h PATH_SUFFIXES qcustomplot-qt6 qcustomplot)
find_library(QCustomPlot_LIBRARY NAMES QCustomPlotQt6 qcustomplot-qt6 qcustomplot_qt6)

set(QCustomPlot_CODE ${QCustomPlot_INCLUDE_DIR}/qcustomplot.cpp)
if(NOT EXISTS ${QCustomPlot_CODE})
    set(QCustomPlot_CODE ${QCustomPlot_LIBRARY})
endif()
include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(QCustomPlot
    REQUIRED_VARS QCustomPlot_CODE QCustomPlot_INCLUDE_DIR)
if(NOT QCustomPlot_FOUND)
    return()
endif()

if(QCustomPlot_CODE MATCHES "[.]cpp$")
    add_library(qcustomplot STATIC ${QCustomPlot_CODE} ${QCustomPlot_INCLUDE_DIR}/qcustomplot.h)
    set_target_properties(qcustomplot PROPERTIES AUTOMOC ON)
    target_compile_options(qcustomplot PRIVATE -w -O1)
    target_link_libraries(qcustomplot PUBLIC Qt6::Widgets Qt6::PrintSupport)
else()
    add_library(qcustomplot INTERFACE)
    target_compile_definitions(qcustomplot INTERFACE QCUSTOMPLOT_USE_LIBRARY)
    target_link_libraries(qcustomplot INTERFACE ${QCustomPlot_CODE} Qt6::Widgets Qt6::PrintSupport)
endif()
target_include_directories(qcustomplot SYSTEM INTERFACE ${QCustomPlot_INCLUDE_DIR})
add_library(QCustomPlot::QCustomPlot ALIAS qcustomplot)
