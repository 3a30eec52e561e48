add_layer(dp_storage AFTER dp_base USES PkgConfig::zstd)
