add_layer(dp_survey AFTER dp_mining)
