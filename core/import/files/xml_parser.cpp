#include "core/import/files/xml_parser.h"

#include <expat.h>
#include <fmt/format.h>

namespace desirepath {

std::string_view withoutXmlPrefix(std::string_view name) {
    return name.substr(name.find(':') + 1);
}

std::string_view XmlTag::operator[](std::string_view attribute) const {
    for (const char** pair = attributes; *pair != nullptr; pair += 2) {
        if (withoutXmlPrefix(pair[0]) == attribute) {
            return pair[1];
        }
    }
    return {};
}

/// An exception may not pass through Expat's C frames.
template <class Action>
void XmlParser::guarded(void* self, const Action& action) {
    auto& xml = *static_cast<XmlParser*>(self);
    xml.bytesSinceEvent_ = 0;
    try {
        if (!xml.failure_ && xml.fault_.empty()) {
            action(xml);
        }
    } catch (...) {
        xml.failure_ = std::current_exception();
        xml.stop({});
    }
}

XmlParser::XmlParser(const char* encoding, std::function<void(const XmlTag&)> onTag,
                     std::function<void(std::string_view)> onText)
    : onTag_(std::move(onTag)),
      onText_(std::move(onText)),
      parser_(XML_ParserCreate(encoding), XML_ParserFree) {
    static constexpr std::size_t deepestElement = 32;
    if (!parser_) {
        throw std::bad_alloc();
    }
    XML_SetUserData(parser_.get(), this);
    XML_SetStartElementHandler(parser_.get(), [](void* self, const char* name,
                                                 const char** attributes) {
        guarded(self, [&](XmlParser& xml) {
            if (++xml.depth_ > deepestElement) {
                xml.stop(fmt::format("elements nest more than {} deep, the limit", deepestElement));
            } else {
                xml.onTag_({name, attributes});
            }
        });
    });
    XML_SetEndElementHandler(parser_.get(), [](void* self, const char* name) {
        guarded(self, [&](XmlParser& xml) {
            --xml.depth_;
            xml.onTag_({name});
        });
    });
    XML_SetCharacterDataHandler(parser_.get(), [](void* self, const char* text, int length) {
        guarded(self, [&](XmlParser& xml) { xml.onText_({text, std::size_t(length)}); });
    });
    XML_SetStartDoctypeDeclHandler(parser_.get(), [](void* self, auto...) {
        guarded(self, [](XmlParser& xml) { xml.stop("it declares a document type"); });
    });
}

void XmlParser::stop(std::string fault) {
    fault_ = std::move(fault);
    XML_StopParser(parser_.get(), XML_FALSE);
}

std::string XmlParser::feed(std::string_view piece, bool isLast) {
    constexpr std::size_t longestTag = 1 << 20;
    bytesSinceEvent_ += piece.size();
    const auto status =
        XML_Parse(parser_.get(), piece.data(), int(piece.size()), isLast ? XML_TRUE : XML_FALSE);
    if (failure_) {
        std::rethrow_exception(failure_);
    }
    if (status != XML_STATUS_OK) {
        return fault_.empty() ? XML_ErrorString(XML_GetErrorCode(parser_.get())) : fault_;
    }
    return bytesSinceEvent_ > longestTag
               ? fmt::format("a tag is longer than {} MiB, the limit", longestTag >> 20)
               : "";
}

std::uint64_t XmlParser::line() const {
// Expat 2.9 deprecates the only call that Debian 12's has.
#if XML_MAJOR_VERSION > 2 || XML_MINOR_VERSION >= 9
    return XML_GetCurrentLineNumber64(parser_.get());
#else
    return XML_GetCurrentLineNumber(parser_.get());
#endif
}

} // namespace desirepath
