#include "core/import/logs/hosted_layouts.h"

#include "core/base/text.h"
#include "core/import/views/addresses.h"

namespace desirepath {
namespace {

/// HAProxy writes the headers that it was told to capture as "{a|b}", without their names.
void readCapturedHeaders(std::string_view captures, LoggedRequest& request) {
    if (!captures.starts_with('{')) {
        return;
    }
    for (const std::string_view header : split(captures.substr(1, captures.find('}') - 1), '|')) {
        if (header.starts_with("http://") || header.starts_with("https://")) {
            request.set(Field::Referrer, header);
        } else if (header.find('/') != header.npos && header.find("://") == header.npos) {
            // So is "text/html", in an Accept header.
            if (header.starts_with("Mozilla/") || !request.has(Field::Agent)) {
                request.set(Field::Agent, header);
            }
        } else if (const bool hasPort = std::ranges::count(header, ':') == 1;
                   !hasPort && forwardedAddress(header)) {
            request.set(Field::ForwardedFor, header);
        } else if ((hasPort || header.find('.') != header.npos) &&
                   header.find_first_of(" ;=/") == header.npos) {
            request.set(Field::Host, header);
        }
    }
}

} // namespace

std::span<const HostedLayout> hostedLayouts() {
    // In nginx's notation. "$_" is a field of no use, and more may follow the last. The first
    // that fits is taken.
    static const std::vector<HostedLayout> layouts{
        {"AWS Application Load Balancer",
         LogLayout(R"($_ $time $_ $client $_ $_ $_ $_ $status $_ $_ $_ "$request" "$agent")")},
        {"AWS Classic Load Balancer",
         LogLayout(R"($time $_ $client $_ $_ $_ $_ $status $_ $_ $_ "$request" "$agent")")},
        {"Amazon S3",
         LogLayout(R"($_ [$time] $client $_ "$request" $status $_ "$referer" "$agent")")},
        {"HAProxy", LogLayout(R"($client [$time] $_ $_/$_ $_/$_/$_/$_/$_ $status $_ $_ $_ $_ )"
                              R"($_/$_/$_/$_/$_ $_/$_ $captures "$request")")},
        {"HAProxy", LogLayout(R"($client [$time] $_ $_/$_ $_/$_/$_/$_/$_ $status $_ $_ $_ $_ )"
                              R"($_/$_/$_/$_/$_ $_/$_ "$request")")},
        {"Istio", LogLayout(R"([$time] "$request" $status $_ "$_" $_ "$xff" "$agent" "$_" "$host" )"
                            R"("$_" $_ $_ $_ $client $_)")},
        {"Envoy", LogLayout(R"([$time] "$request" $status $_ "$xff" "$agent" "$_" "$host" ")")},
        {"Bunny", LogLayout("$_|$status|$time|$_|$_|$client|$referer|$url|$_|$agent|")},
        {"Kinsta",
         LogLayout(R"($host $client [$time] $method "$url" $_ $status "$referer" "$agent")")},
        {"WP Engine", LogLayout("$time|v1|$client|$host|$status|$_|$_|$_|$_|$request|")},
        {"WP Engine", LogLayout("$time|v1|$client|$host|$status|$_|$_|$_|$_|$request")},
        {"Nginx Proxy Manager", LogLayout(R"([$time] $_ $_ $status - $method $_ $host "$url" )"
                                          R"([Client $client] $_ "$agent" "$referer")")},
        {"Nginx Proxy Manager", LogLayout(R"([$time] $status - $method $_ $host "$url" )"
                                          R"([Client $client] $_ "$agent" "$referer")")}};
    return layouts;
}

bool readHostedLine(const LogLayout& layout, std::string_view line, LoggedRequest& request) {
    if (!layout.read(line, request)) {
        return false;
    }
    // What syslog puts first stands before the client, or before the host.
    for (const Field field : {Field::Client, Field::Host}) {
        if (request.has(field)) {
            request.set(field, request[field].substr(request[field].rfind(' ') + 1));
        }
    }
    // A port may follow an IPv6 address without brackets, and differs for each connection.
    const std::string_view client = request[Field::Client];
    const std::string_view bare = client.substr(0, client.rfind(':'));
    if (bare.size() + 6 == client.size() && parseAddress(bare)) {
        request.set(Field::Client, bare);
    }
    readCapturedHeaders(request[Field::Captures], request);
    const std::string_view forwarded = request[Field::ForwardedFor];
    const std::string_view status = request[Field::Status];
    const std::string_view asked =
        request[request.has(Field::Method) ? Field::Method : Field::RequestLine];
    return (asked.empty() || isAsciiUpper(asked[0]) || asked[0] == '<' || asked[0] == '-') &&
           (request.has(Field::Client) ? parseAddress(request[Field::Client]).has_value()
                                       : forwarded.empty() || forwardedAddress(forwarded)) &&
           (status.empty() || (status.size() <= 3 && parseInteger(status)));
}

} // namespace desirepath
