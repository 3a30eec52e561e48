add_layer(dp_base AFTER fmt::fmt Threads::Threads USES ICU::uc PkgConfig::xxhash)
