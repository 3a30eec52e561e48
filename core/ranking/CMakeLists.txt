add_layer(dp_ranking AFTER dp_survey USES Qt6::Core Eigen3::Eigen PkgConfig::openblas)
# OpenBLAS picks its vector instructions at run time, so one package is fast everywhere.
target_compile_definitions(dp_ranking PRIVATE EIGEN_USE_BLAS)
add_registry(dp_ranking SUFFIX _ranking TYPE Ranking HEADER core/ranking/ranker.h FUNCTION rankings)
