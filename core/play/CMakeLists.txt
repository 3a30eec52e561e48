pkg_check_modules(qrencode REQUIRED IMPORTED_TARGET libqrencode)

add_layer(dp_play AFTER ${layers} USES Qt6::Network Qt6::HttpServer PkgConfig::qrencode)
set(page ${PROJECT_SOURCE_DIR}/resources/game)
file(GLOB files CONFIGURE_DEPENDS ${page}/*)
qt_add_resources(dp_play game PREFIX /game BASE ${page} FILES ${files})
