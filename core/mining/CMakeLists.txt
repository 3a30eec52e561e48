add_layer(dp_mining AFTER dp_paths dp_mentions)
