#include "core/import/logs/field_names.h"

#include "core/base/text.h"
#include "core/base/word_list.h"

namespace desirepath {

Field fieldNamed(std::string_view name) {
    struct Names {
        Field field;
        std::string_view list;
    };
    static constexpr auto table = std::to_array<Names>({
        {Field::Client, "remoteaddr remoteip clientip cip clienthost clientaddr client ip "
                        "remotehost remoteaddress ipaddress remote clientaddress sourceip "
                        "downstreamremoteaddress"},
        {Field::ForwardedFor, "xforwardedfor forwardedfor forwarded xff xrealip realip fwd "
                              "cfconnectingip trueclientip proxyaddxforwardedfor originalip"},
        {Field::Agent, "useragent agent ua clientrequestuseragent"},
        {Field::Time, "time ts timestamp timelocal timeiso8601 msec datetime startutc starttime "
                      "edgestarttimestamp timestampms timegenerated timegeneratedutc"},
        {Field::Date, "date datelocal"},
        {Field::RequestLine, "request requestline req"},
        {Field::Method, "method verb clientrequestmethod"},
        {Field::Host, "host vhost servername xhostheader clientrequesthost authority domain "
                      "originalhost"},
        {Field::Url, "uri url uristem path documenturi clientrequesturi clientrequestpath "
                     "originalrequesturiwithargs"},
        {Field::Query, "args query querystring uriquery urlquery queryparams"},
        {Field::Status, "status scstatus statuscode responsecode responsestatus downstreamstatus "
                        "edgeresponsestatus responsestatuscode elbstatuscode"},
        {Field::Referrer, "referer referrer clientrequestreferer"},
        {Field::ContentType, "senthttpcontenttype sccontenttype edgeresponsecontenttype"},
        {Field::Purpose, "secpurpose purpose xpurpose xmoz"},
        {Field::Captures, "captures"},
        {Field::Destination, "secfetchdest"},
    });
    std::string key = asciiLower(name);
    std::erase_if(key, [](char c) { return !isAsciiAlnum(c); });
    // The time that a request took, and not when it came.
    if (key == "requesttime") {
        return Field::Ignored;
    }
    for (const std::string_view prefix : {"", "http", "cs", "request"}) {
        for (const Names& names : table) {
            if (key.starts_with(prefix) &&
                isListed(std::string_view(key).substr(prefix.size()), names.list)) {
                return names.field;
            }
        }
    }
    return Field::Ignored;
}

} // namespace desirepath
