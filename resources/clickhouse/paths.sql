-- Turns page_views (visitor, time, url, referrer) into a table of paths with counts, which
-- `desirepath-cli import PROJECT - --paths visits` reads. See docs/inputs/warehouse.md.
-- Read it from the innermost query outward. Arrays count from 1, so a parent of 0 is none.
-- Lambdas number their parameters, because ClickHouse 18 confuses those that share a name.
SELECT path, count() AS count
FROM (
    -- 5. A path ends at each leaf, and at each page opened from a search. A reload, or a return by
    -- the back button, has the same trail as the first view, and so counts once.
    SELECT
        arrayMap((p1, u1) -> u1 = 0 ? p1 : concat(pages[u1], ' > ', p1), pages, parents) AS trails1,
        arrayMap((p2, u2) -> u2 = 0 ? p2 : concat(trails1[u2], ' > ', p2), pages, parents) AS trails2,
        arrayMap((p3, u3) -> u3 = 0 ? p3 : concat(trails2[u3], ' > ', p3), pages, parents) AS trails3,
        arrayMap((p4, u4) -> u4 = 0 ? p4 : concat(trails3[u4], ' > ', p4), pages, parents) AS trails4,
        arrayMap((p5, u5) -> u5 = 0 ? p5 : concat(trails4[u5], ' > ', p5), pages, parents) AS trails,
        arrayMap((p6, u6) -> u6 = 0 OR startsWith(p6, '?') ? '' : trails[u6], pages, parents) AS passed,
        arrayDistinct(arrayFilter(
            (trail, p, up, referring) ->
                up != 0 AND NOT startsWith(p, '?') AND (up != referring OR NOT has(passed, trail)),
            trails, pages, parents, referrings)) AS paths
    FROM (
        -- 4. A view follows the latest view of its referrer, or else one in the same second. What
        -- was opened from a search follows the page that the search was made on.
        SELECT
            arrayMap(v1 -> v1.3, views) AS pages,
            arrayMap(v2 -> (v2.1, v2.3), views) AS moments,
            arrayMap(
                (v3, upTo) -> indexOf(arrayReverse(arraySlice(pages, 1, upTo)), v3.2),
                views, arrayEnumerate(views)) AS distances,
            arrayMap(
                (view, at, distance) ->
                    toInt64(distance > 0 ? at + 1 - toInt64(distance)
                                         : toInt64(indexOf(moments, (view.1, view.2)))),
                views, arrayEnumerate(views), distances) AS referrings,
            arrayMap(r1 -> startsWith(pages[r1], '?') ? referrings[r1] : r1, referrings) AS above,
            arrayMap(r2 -> startsWith(pages[r2], '?') ? referrings[r2] : r2, above) AS beyond,
            arrayMap(r3 -> startsWith(pages[r3], '?') ? 0 : r3, beyond) AS parents
        FROM (
            -- 3. One row for each visit. No person opens over 1,000 pages in one.
            SELECT arraySort(groupArray(step)) AS views
            FROM (
                -- 2. A visit ends after 30 idle minutes.
                SELECT
                    visitor,
                    arraySort(groupUniqArray((second, source, page))) AS steps,
                    arrayMap(s -> toInt64(s.1), steps) AS seconds,
                    arrayCumSum(arrayMap(idle -> idle > 1800, arrayDifference(seconds))) AS visits
                FROM (
                    -- 1. URLs become pages. A search is "?" and its words.
                    SELECT visitor, second, names[1] AS page, isOwn ? names[2] : '' AS source
                    FROM (
                        SELECT
                            visitor,
                            toUInt32(time) AS second,
                            [url, referrer] AS addresses,
                            referrer != '' AND domainWithoutWWW(referrer) = domainWithoutWWW(url)
                                AS isOwn,
                            arrayMap(
                                (pathPart, words, query) ->
                                    words != '' OR pathPart = '/search' ? concat('?', words)
                                    : replaceAll(concat(pathPart = '' ? '/' : pathPart,
                                                        query = '' ? '' : '?', query), '>', '%3E'),
                                arrayMap(a -> replaceRegexpOne(
                                    extract(a, '^(?:https?://[^/?#]*)?([^?#]*)'),
                                    '/(index\\.(html?|php))?$', ''), addresses),
                                arrayMap(a -> extract(
                                    a, '[?&](?:q|s|query|search|keywords?)=([^&#]*)'), addresses),
                                arrayMap(a -> arrayStringConcat(arraySort(extractAll(
                                    a, '[?&]((?:id|p|page|page_id|title|lang)=[^&#]*)')), '&'),
                                    addresses)) AS names
                        FROM page_views
                    )
                    WHERE page != source
                )
                GROUP BY visitor
            )
            ARRAY JOIN steps AS step, visits AS visit
            GROUP BY visitor, visit
            HAVING length(views) <= 1000
        )
    )
)
ARRAY JOIN paths AS path
GROUP BY path
ORDER BY count DESC, path
FORMAT CSVWithNames
