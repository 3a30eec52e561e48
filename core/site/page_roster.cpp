#include "core/site/page_roster.h"

#include "core/base/pipeline.h"
#include "core/base/string_pool.h"

#include <algorithm>

namespace desirepath {
namespace {

using KeyId = std::uint32_t;

struct KeyState {
    bool isPage = false;
    PageOrigin origin;
    KeyId redirect = noId;
};

/// A copy with text and links is not replaced by a later one that has less.
int richnessOf(std::uint32_t flags) {
    if ((flags & OnlyNamed) != 0) {
        return 0;
    }
    return (flags & HasLinks) != 0 ? 3 : (flags & HasText) != 0 ? 2 : 1;
}

class RosterBuilder {
public:
    RosterBuilder(std::span<const Part> parts, const PageKeys& keys, Account& account,
                  const Job& job)
        : parts_(parts), pageKeys_(keys), account_(account), job_(job), nameKeys_(parts.size()) {}

    PageRoster build() {
        // Text files come last, to join the pages that other inputs have named.
        for (const bool files : {false, true}) {
            for (std::size_t part = 0; part < parts_.size(); ++part) {
                if (files == (parts_[part].facts().naming == Naming::Files)) {
                    files ? keyFiles(part) : keyNames(part);
                }
            }
        }
        states_.resize(keys_.size());
        for (std::uint32_t part = 0; part < parts_.size(); ++part) {
            takeRedirects(part);
            takePages(part);
        }
        if (std::ranges::none_of(states_, &KeyState::isPage)) {
            for (KeyState& state : states_) {
                state.isPage = state.redirect == noId;
            }
        }
        return number();
    }

private:
    void keyNames(std::size_t part) {
        const Strings& names = parts_[part].names();
        const Naming naming = parts_[part].facts().naming;
        forEachChunk(names.size(), 4096, [&](std::size_t begin, std::size_t end) {
            std::vector<std::optional<std::string>> keys;
            for (std::size_t name = begin; name < end; ++name) {
                keys.push_back(pageKeys_.keyOf(names[name], naming));
            }
            return [&, end, keys = std::move(keys)] {
                job_.report("Matching pages", end, names.size());
                for (const auto& key : keys) {
                    nameKeys_[part].push_back(key ? keys_.intern(*key) : noId);
                }
            };
        });
    }

    void keyFiles(std::size_t part) {
        const Strings& names = parts_[part].names();
        const KeyId namedByOthers = keys_.size();
        for (std::size_t name = 0; name < names.size(); ++name) {
            job_.checkpoint();
            const auto keys = pageKeys_.keysOfFile(names[name]);
            const auto known = std::ranges::find_if(
                keys, [&](const std::string& key) { return keys_.find(key) < namedByOthers; });
            nameKeys_[part].push_back(keys_.intern(known != keys.end() ? *known : keys.front()));
        }
    }

    void takeRedirects(std::uint32_t part) {
        // A redirect seen in a log may be long gone, so it does not replace a page.
        const bool replacesPages = !parts_[part].pages().empty();
        for (const StoredRedirect& redirect : parts_[part].redirects()) {
            const KeyId from = nameKeys_[part][redirect.from];
            const KeyId to = nameKeys_[part][redirect.to];
            if (from == noId || from == to) {
                continue;
            }
            KeyState& state = states_[from];
            if (to == noId) {
                account_.skip("redirects to another site", keys_[from]);
            } else if (replacesPages || (!state.isPage && state.redirect == noId)) {
                state = {.redirect = to};
            }
        }
    }

    void takePages(std::uint32_t part) {
        for (const StoredPage& page : parts_[part].pages()) {
            const KeyId key = nameKeys_[part][page.name];
            if (key == noId) {
                account_.skip("pages on another site", parts_[part].names()[page.name]);
                continue;
            }
            KeyState& state = states_[key];
            if (state.redirect != noId && richnessOf(page.flags) == 0) {
                continue;
            }
            if (state.isPage && state.origin.part == part &&
                (page.flags & state.origin.record.flags & HasText) != 0) {
                account_.skip("second copies of a page", parts_[part].names()[page.name]);
            }
            if (!state.isPage || richnessOf(page.flags) >= richnessOf(state.origin.record.flags)) {
                state = {.isPage = true, .origin = {part, page}};
            }
        }
    }

    /// The key at the end of a chain of redirects; noId for a loop.
    KeyId followed(KeyId key) const {
        constexpr int longestChain = 50;
        for (int hops = 0; hops <= longestChain; ++hops) {
            if (states_[key].redirect == noId) {
                return key;
            }
            key = states_[key].redirect;
        }
        return noId;
    }

    PageRoster number() {
        std::vector<KeyId> sorted;
        for (KeyId key = 0; key < states_.size(); ++key) {
            if (states_[key].isPage || states_[key].redirect != noId) {
                sorted.push_back(key);
            }
        }
        std::ranges::sort(sorted, {}, [&](KeyId key) { return keys_[key]; });
        job_.checkpoint();

        PageRoster roster;
        std::vector<PageId> pageOfKey(states_.size(), noPage);
        for (const KeyId key : sorted) {
            if (states_[key].isPage) {
                pageOfKey[key] = PageId(roster.keys.size());
                roster.keys.emplace_back(keys_[key]);
                roster.origins.push_back(states_[key].origin);
            }
        }
        for (const KeyId key : sorted) {
            if (states_[key].isPage) {
                continue;
            }
            const KeyId end = followed(key);
            if (end == noId || !states_[end].isPage) {
                account_.skip(end == noId ? "redirects in a loop" : "redirects to no page",
                              keys_[key]);
            } else {
                pageOfKey[key] = pageOfKey[end];
                roster.aliases.push_back({std::string(keys_[key]), pageOfKey[end]});
            }
        }
        for (const auto& keys : nameKeys_) {
            for (const KeyId key : keys) {
                roster.namePages.values.push_back(key == noId ? noPage : pageOfKey[key]);
            }
            roster.namePages.endRow();
        }
        return roster;
    }

    std::span<const Part> parts_;
    const PageKeys& pageKeys_;
    Account& account_;
    const Job& job_;
    StringPool keys_;
    std::vector<std::vector<KeyId>> nameKeys_;
    std::vector<KeyState> states_;
};

} // namespace

PageRoster rosterOf(std::span<const Part> parts, const PageKeys& keys, Account& account,
                    const Job& job) {
    return RosterBuilder(parts, keys, account, job).build();
}

} // namespace desirepath
