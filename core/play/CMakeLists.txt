add_layer(dp_play AFTER ${layers} USES Qt6::Network Boost::headers PkgConfig::qrencode)
set(page ${PROJECT_SOURCE_DIR}/resources/game)
file(GLOB files CONFIGURE_DEPENDS ${page}/*)
qt_add_resources(dp_play game PREFIX /game BASE ${page} FILES ${files})
