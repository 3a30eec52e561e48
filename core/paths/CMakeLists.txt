add_layer(dp_paths AFTER dp_site)
