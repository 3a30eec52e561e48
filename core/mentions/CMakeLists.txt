add_layer(dp_mentions AFTER dp_likeness USES ICU::uc)
