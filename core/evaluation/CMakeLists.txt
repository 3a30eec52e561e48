add_layer(dp_evaluation AFTER dp_edits)
