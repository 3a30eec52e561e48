add_layer(dp_edits AFTER dp_review USES ICU::uc PkgConfig::md4c Qt6::Network)
