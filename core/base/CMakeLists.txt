find_package(fmt REQUIRED GLOBAL)
find_package(ICU REQUIRED GLOBAL COMPONENTS uc i18n)
pkg_check_modules(xxhash REQUIRED IMPORTED_TARGET GLOBAL libxxhash)

add_layer(dp_base AFTER fmt::fmt Threads::Threads USES ICU::uc PkgConfig::xxhash)
