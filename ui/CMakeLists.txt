add_layer(dp_ui AFTER dp_core dp_resources Qt6::Widgets Qt6::Svg Qt6::PrintSupport
          QCustomPlot::QCustomPlot)
add_registry(dp_ui SUFFIX _view TYPE ViewKind HEADER ui/shell/view.h FUNCTION viewKinds)
add_registry(dp_ui SUFFIX _figure TYPE FigureKind HEADER ui/figures/figure_kind.h
             FUNCTION figureKinds)
set_target_properties(dp_ui PROPERTIES AUTOMOC ON)

# The window's time goes into Qt and the engine, so its own code is built for a quick compile.
target_compile_options(dp_ui PRIVATE -O1)
target_precompile_headers(dp_ui PRIVATE <QtWidgets> <algorithm> <filesystem> <functional> <map>
                          <memory> <set> <span> <stop_token> <fmt/format.h>)
cache_despite_precompiled_headers(dp_ui)
