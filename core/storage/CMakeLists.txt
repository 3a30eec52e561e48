pkg_check_modules(zstd REQUIRED IMPORTED_TARGET GLOBAL libzstd)

add_layer(dp_storage AFTER dp_base USES PkgConfig::zstd)
