add_layer(dp_site AFTER dp_import)
