add_layer(dp_project AFTER ${layers} USES Qt6::Core)
