add_layer(dp_import
    AFTER dp_storage
    USES PkgConfig::isal BZip2::BZip2 PkgConfig::archive PkgConfig::gumbo EXPAT::EXPAT
         simdjson::simdjson ICU::uc ICU::i18n Qt6::Network PkgConfig::md4c PkgConfig::yaml
         PkgConfig::toml)
add_registry(dp_import SUFFIX _format TYPE InputFormat HEADER core/import/input_format.h
             FUNCTION inputFormats)
