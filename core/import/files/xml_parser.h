#pragma once

#include <cstdint>
#include <exception>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

struct XML_ParserStruct;

namespace desirepath {

struct XmlTag {
    std::string_view name;
    /// Names and values by turns, and then null. It is null itself in an end tag.
    const char** attributes = nullptr;

    bool isStart() const { return attributes != nullptr; }
    bool opens(std::string_view wanted) const { return isStart() && name == wanted; }
    bool closes(std::string_view wanted) const { return !isStart() && name == wanted; }
    /// The value of an attribute, whatever its prefix; or empty.
    std::string_view operator[](std::string_view attribute) const;
};

/// "lang" for "xml:lang".
std::string_view withoutXmlPrefix(std::string_view name);

/// Streams XML through Expat, within limits on nesting and on the length of a tag. It refuses a
/// document type, so no entity is ever expanded. The handlers may throw.
class XmlParser {
public:
    /// With a null `encoding`, the document tells its own.
    XmlParser(const char* encoding, std::function<void(const XmlTag&)> onTag,
              std::function<void(std::string_view)> onText);
    XmlParser(const XmlParser&) = delete;
    XmlParser& operator=(const XmlParser&) = delete;

    /// Returns what is wrong with the XML, or nothing. After a long tag Expat holds input back
    /// until there is much more, or the last piece has come.
    std::string feed(std::string_view piece, bool isLast = false);
    std::uint64_t line() const;

private:
    template <class Action>
    static void guarded(void* self, const Action& action);
    void stop(std::string fault);

    std::function<void(const XmlTag&)> onTag_;
    std::function<void(std::string_view)> onText_;
    std::unique_ptr<XML_ParserStruct, void (*)(XML_ParserStruct*)> parser_;
    std::size_t depth_ = 0;
    std::size_t bytesSinceEvent_ = 0;
    std::string fault_;
    std::exception_ptr failure_;
};

} // namespace desirepath
