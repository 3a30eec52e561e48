#include "core/import/parts/part_layout.h"

#include "core/storage/bytes.h"

namespace desirepath {

std::string packFacts(const SiteFacts& facts) {
    ByteWriter writer;
    writer.value(facts.naming).text(facts.name).text(facts.address).text(facts.articlePath);
    return writer.text(facts.language).value(facts.capitalInitials).value(facts.simulated).take();
}

SiteFacts unpackFacts(std::string_view bytes) {
    ByteReader reader(bytes);
    return {.naming = reader.value<Naming>(),
            .name = std::string(reader.text()),
            .address = std::string(reader.text()),
            .articlePath = std::string(reader.text()),
            .language = std::string(reader.text()),
            .capitalInitials = reader.value<bool>(),
            .simulated = reader.value<bool>()};
}

} // namespace desirepath
