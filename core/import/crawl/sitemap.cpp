#include "core/import/crawl/sitemap.h"

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/import/files/decompression.h"
#include "core/import/importer.h"

#include <QXmlStreamReader>

namespace desirepath {
namespace {

std::string unpackedSitemap(std::string bytes) {
    MemoryStream memory(bytes);
    PeekableStream packed(memory);
    try {
        if (const auto stream = openDecompressed(packed, "The sitemap")) {
            bytes.clear();
            std::string piece(PeekableStream::headSize, '\0');
            for (std::size_t got = 1; got > 0 && bytes.size() < largestSitemap;) {
                got = stream->read(piece);
                bytes.append(piece, 0, got);
            }
        }
    } catch (const CutOff&) {
        // The addresses before the damage are still good.
    }
    return bytes;
}

} // namespace

Sitemap parseSitemap(std::string bytes) {
    bytes = unpackedSitemap(std::move(bytes));
    std::string_view text = bytes;
    text = trimmed(text.substr(text.starts_with(byteOrderMark) ? byteOrderMark.size() : 0));
    Sitemap sitemap;
    if (isWebAddress(text)) {
        for (const std::string_view line : split(text, '\n')) {
            if (isWebAddress(trimmed(line))) {
                sitemap.pages.emplace_back(trimmed(line));
            }
        }
        return sitemap;
    }
    // This reader fetches no entity, and a sitemap has no use for declaring one.
    QXmlStreamReader xml(QByteArray(text.data(), qsizetype(text.size())));
    xml.setNamespaceProcessing(false);
    bool isIndex = false;
    while (!xml.atEnd() && xml.readNext() != QXmlStreamReader::DTD) {
        if (xml.isStartElement() && xml.qualifiedName() == u"sitemapindex") {
            isIndex = true;
        } else if (xml.isStartElement() && xml.qualifiedName() == u"loc") {
            (isIndex ? sitemap.sitemaps : sitemap.pages)
                .push_back(xml.readElementText().trimmed().toStdString());
        }
    }
    return sitemap;
}

} // namespace desirepath
