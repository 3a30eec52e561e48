add_layer(dp_mentions AFTER dp_site USES ICU::uc)
