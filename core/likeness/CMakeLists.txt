add_layer(dp_likeness AFTER dp_site USES ICU::uc Stemmer::Stemmer)
