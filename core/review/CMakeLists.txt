add_layer(dp_review AFTER dp_ranking USES SQLite::SQLite3)
