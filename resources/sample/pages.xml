<mediawiki xmlns="http://www.mediawiki.org/xml/export-0.11/" version="0.11" xml:lang="en">
  <siteinfo>
    <sitename>Kitchen Garden Wiki</sitename>
    <dbname>kitchengarden</dbname>
    <base>https://kitchen-garden.example/wiki/Kitchen_garden</base>
    <case>first-letter</case>
    <namespaces>
      <namespace key="0" case="first-letter" />
      <namespace key="14" case="first-letter">Category</namespace>
    </namespaces>
  </siteinfo>
  <page>
    <title>Kitchen garden</title>
    <ns>0</ns>
    <id>1</id>
    <revision>
      <id>1</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">A '''kitchen garden''' is a plot kept for the table. It holds [[vegetable]]s, [[herb]]s and a little [[fruit]], and it lies as near the back door as the sun allows, because nobody walks far for parsley in the rain.

Its keeper has three jobs: to look after the [[soil]], to follow the [[season]]s, and to share as little as possible with the [[pest]]s. A few good [[garden tool|tools]] are enough. Beginners do best with one small bed, a row of lettuce and a place to make compost, and can add the rest as their appetite grows.

[[Category:Garden]]</text>
    </revision>
  </page>
  <page>
    <title>Vegetable</title>
    <ns>0</ns>
    <id>2</id>
    <revision>
      <id>2</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">A '''vegetable''' is any plant that the cook treats as one, whatever the botanist says. Gardeners sort them by family, since relatives share their tastes and their troubles: the [[legume]]s, the [[brassica]]s, the [[root crop]]s and the [[onion]] tribe. The [[tomato]], the [[squash]] and the [[lettuce]] fit in wherever there is room.

Most are raised from [[seed]] each year and moved round the [[kitchen garden]] by [[crop rotation]]. Grow first what you like to eat, and then what is dear in the shops or spoils on the way there.

[[Category:Crops]]</text>
    </revision>
  </page>
  <page>
    <title>Herb</title>
    <ns>0</ns>
    <id>3</id>
    <revision>
      <id>3</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">A '''herb''' is grown for its scent and used by the pinch. The woody kinds, such as [[thyme]], [[sage]] and [[rosemary]], come from dry hillsides and taste best when they are a little starved. The soft kinds, such as [[basil]], [[parsley]] and [[mint]], want richer ground and regular watering.

Nearly all are happy in a [[container]], so even a windowsill can be a [[kitchen garden]]. Pick often, in the morning, and leave a few stems to flower for the bees. What cannot be used fresh is kept by [[preserving|drying or freezing]].

[[Category:Herbs]]</text>
    </revision>
  </page>
  <page>
    <title>Fruit</title>
    <ns>0</ns>
    <id>4</id>
    <revision>
      <id>4</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">'''Fruit''' is the patient part of the [[kitchen garden]]. A [[strawberry]] crops within a year of planting and a [[raspberry]] within two, while an [[apple]] may keep you waiting for five and then feed your grandchildren. [[Rhubarb]] is a stalk, but counts as fruit on account of the custard.

All of it needs sun to ripen, and most of it needs [[pollination]] and some yearly [[pruning]]. Plant in the dormant months, spread a mulch over the roots, and have the netting ready before the birds notice the first blush of colour.

[[Category:Fruit]]</text>
    </revision>
  </page>
  <page>
    <title>Soil</title>
    <ns>0</ns>
    <id>5</id>
    <revision>
      <id>5</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">'''Soil''' is ground rock, water, air and the remains of everything that has lived in it. Rub a damp pinch between finger and thumb: [[clay]] feels sticky, sand feels gritty, and [[loam]] feels like cake crumbs. Its dark colour comes from [[humus]], and its crumbs are largely the work of the [[earthworm]].

Whatever kind you have, the treatment is the same. Give it [[compost]] once a year, keep it covered with plants or [[mulch]], and stay off it when it is wet. A test of [[soil acidity]] tells you whether it also needs lime.

[[Category:Soil]]</text>
    </revision>
  </page>
  <page>
    <title>Compost</title>
    <ns>0</ns>
    <id>6</id>
    <revision>
      <id>6</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">'''Compost''' is what peelings, stalks and clippings become when they are heaped together and left to the fungi. A good heap has about as much soft green stuff, which brings [[nitrogen]], as dry brown stuff such as straw and torn cardboard. It should be as damp as a wrung sponge.

Turned twice with a fork, it is ready in six months; left alone, in a year or so. By then it is dark, smells of a wood after rain, and is full of [[earthworm]]s. Spread it on the [[soil]] as a [[mulch]], where it slowly turns into [[humus]].

[[Category:Soil]]</text>
    </revision>
  </page>
  <page>
    <title>Humus</title>
    <ns>0</ns>
    <id>7</id>
    <revision>
      <id>7</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">'''Humus''' is the dark, lasting part of the [[soil]] that remains when rotting has all but finished. It holds several times its weight in water, keeps plant food from washing away, and glues fine grains into crumbs. A little of it opens up [[clay]] and gives body to sand.

It cannot be bought, only built. Compost, [[leaf mould]] and [[manure]] each leave a small share behind, and the [[earthworm]] carries it down. Digging lets in air and burns it off again, which is the chief argument for [[no-dig gardening]].

[[Category:Soil]]</text>
    </revision>
  </page>
  <page>
    <title>Mulch</title>
    <ns>0</ns>
    <id>8</id>
    <revision>
      <id>8</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">A '''mulch''' is a blanket laid over bare [[soil]]. It keeps moisture in, smothers [[weed]] seeds and softens the blows of heavy rain. [[Compost]] is the best all-rounder; [[leaf mould]] suits woodland plants, straw keeps a strawberry clean, and wood chips belong on the paths.

Lay it three fingers deep on ground that is already wet, and keep it clear of stems and trunks. By the next year the worms will have taken most of it below. Its one fault is that a [[slug]] likes a blanket as much as anybody.

[[Category:Soil]]</text>
    </revision>
  </page>
  <page>
    <title>Earthworm</title>
    <ns>0</ns>
    <id>9</id>
    <revision>
      <id>9</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">The '''earthworm''' ploughs for nothing. It pulls dead leaves down at night, grinds them up with grit, and leaves casts that are richer than the [[soil]] around them. Its burrows drain the winter rain and give roots an easy way down.

Ten or more in a spadeful is a sign of good ground. Their numbers rise under a [[mulch]] and fall with every digging. The small striped kind that swarms in compost is a different animal, which lives near the surface and can be kept in a [[wormery]]. Both are breakfast to the [[bird]]s.

[[Category:Soil]] [[Category:Wildlife]]</text>
    </revision>
  </page>
  <page>
    <title>Wormery</title>
    <ns>0</ns>
    <id>10</id>
    <revision>
      <id>10</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">A '''wormery''' is a stack of trays in which a striped cousin of the [[earthworm]] eats the kitchen scraps. It suits a yard or balcony with no room for a heap, and it makes a small amount of very rich compost in about three months.

Feed it little and often, go easy on onion and lemon peel, and add torn card whenever it looks wet. Move it into a shed before the first [[frost]]. The liquid from the tap, well thinned, is a mild [[fertiliser]] for anything that grows in a [[container]].

[[Category:Soil]]</text>
    </revision>
  </page>
  <page>
    <title>Leaf mould</title>
    <ns>0</ns>
    <id>11</id>
    <revision>
      <id>11</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">'''Leaf mould''' is made from fallen leaves and patience. Rake them up in [[autumn]], wet them, and pack them into a wire cage or a punctured sack. Fungi do the work, slowly and without heat, so it takes two years where compost takes one.

The result has little food in it but a wonderful texture. Sieved and mixed with [[loam]], it is a fine bed for a [[seedling]]; left rough, it makes a [[mulch]] that adds [[humus]]. Oak and beech leaves are best. Look for a sleeping hedgehog before you put a fork into the pile.

[[Category:Soil]]</text>
    </revision>
  </page>
  <page>
    <title>Manure</title>
    <ns>0</ns>
    <id>12</id>
    <revision>
      <id>12</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">'''Manure''' is dung and bedding from the stable, the byre or the hen house. Fresh, it is so rich in [[nitrogen]] that it scorches roots, so it is stacked under a sheet for six months or added in layers to the [[compost]] heap, which it heats up nicely.

When it no longer smells of the animal, spread it for hungry crops such as the [[potato]] and the [[squash]]. Keep it away from the carrot, which forks in it. Ask the farmer whether the pasture was sprayed, as some weedkillers pass through a horse unharmed.

[[Category:Soil]]</text>
    </revision>
  </page>
  <page>
    <title>Green manure</title>
    <ns>0</ns>
    <id>13</id>
    <revision>
      <id>13</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">A '''green manure''' is a crop grown for the [[soil]] to eat. Rye, vetch, clover or mustard is sown on any bed that would otherwise stand empty, where it shades out [[weed]]s and catches the food that winter rain would wash away. If it is a [[legume]], it adds [[nitrogen]] as well.

Cut it down before it flowers, about a month before the bed is needed. The tops can lie where they fall as a [[mulch]], or be carried off to make compost. Remember that mustard counts as a brassica in the [[crop rotation]].

[[Category:Soil]]</text>
    </revision>
  </page>
  <page>
    <title>Nitrogen</title>
    <ns>0</ns>
    <id>14</id>
    <revision>
      <id>14</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">'''Nitrogen''' is the food that makes leaves. A plant that lacks it turns pale from the bottom up; one that has too much grows soft and draws every [[aphid]] in the parish. The air is mostly made of it, yet only a [[legume]], helped by bacteria in its roots, can take it from there.

Other crops get theirs from [[manure]], from compost or from a [[fertiliser]]. It washes out of bare [[soil]] within a winter, so the thrifty gardener keeps it locked up in a [[green manure]] until spring.

[[Category:Soil]]</text>
    </revision>
  </page>
  <page>
    <title>Fertiliser</title>
    <ns>0</ns>
    <id>15</id>
    <revision>
      <id>15</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">A '''fertiliser''' feeds the plant directly, where compost feeds the ground. The three numbers on the packet give its [[nitrogen]] for leaves, its phosphorus for roots and its potash for flowers and fruit. More is not better: the excess burns roots and ends up in the river.

Beds that get [[manure]] every few years seldom need any. A [[tomato]] in a [[container]] is another matter, and wants a weekly dose from the time its first fruit sets. A good one can be brewed at home from [[comfrey]] or nettles.

[[Category:Soil]]</text>
    </revision>
  </page>
  <page>
    <title>Comfrey</title>
    <ns>0</ns>
    <id>16</id>
    <revision>
      <id>16</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">'''Comfrey''' is a bristly perennial whose roots go down further than a spade can follow. Its leaves are rich in potash and can be cut four times a year. Laid on the [[compost]] heap they set it working; steeped in a bucket they make a [[fertiliser]] with a smell that is not soon forgotten.

Choose its corner with care, since every scrap of root grows again, and plant a sterile kind that will not seed about. Let one clump flower, for no plant is dearer to the [[bee]]. Wear gloves to cut it.

[[Category:Soil]] [[Category:Herbs]]</text>
    </revision>
  </page>
  <page>
    <title>Clay</title>
    <ns>0</ns>
    <id>17</id>
    <revision>
      <id>17</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">'''Clay''' is the finest-grained [[soil]], a glue in winter and a brick in summer. It is slow to warm and heavy to lift, but it holds food and water better than any other, and a cabbage loves it.

Never tread on it when it sticks to your boots. Let the [[frost]] break the clods, and add compost or [[manure]] every year until the [[humus]] has turned it into something like [[loam]]. Those who cannot wait may build a [[raised bed]] on top, with paths of pea gravel to keep their feet dry.

[[Category:Soil]]</text>
    </revision>
  </page>
  <page>
    <title>Loam</title>
    <ns>0</ns>
    <id>18</id>
    <revision>
      <id>18</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">'''Loam''' is the [[soil]] that seed packets take for granted: sand for drainage, silt for smoothness, and just enough [[clay]] to hold them together. It can be worked a day after rain and stays moist for a week without any.

To see how near your own ground comes, shake a handful in a jar of water and let it settle into layers overnight. The bits that float are on their way to being [[humus]]. Old gardeners made loam for [[container|pots]] by stacking turves upside down for a year, then sieving them with compost and grit.

[[Category:Soil]]</text>
    </revision>
  </page>
  <page>
    <title>Soil acidity</title>
    <ns>0</ns>
    <id>19</id>
    <revision>
      <id>19</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">'''Soil acidity''' is measured on the pH scale, on which seven is neutral. Most [[vegetable]]s like a little under that. In sour ground the [[earthworm]] grows scarce and every [[brassica]] is prone to club root; in chalky ground the raspberry turns yellow and the potato gets scab.

A kit from the garden shop gives the answer in ten minutes. Lime raises the figure, and is spread in autumn, never together with [[manure]]. Lowering it is much harder, though regular compost nudges any [[soil]] towards the comfortable middle.

[[Category:Soil]]</text>
    </revision>
  </page>
  <page>
    <title>No-dig gardening</title>
    <ns>0</ns>
    <id>20</id>
    <revision>
      <id>20</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">'''No-dig gardening''' leaves the [[soil]] in the layers that its inhabitants built. Instead of turning the ground each winter, the gardener spreads compost on top and lets the [[earthworm]] do the mixing. Buried [[weed]] seeds stay buried, and the back is spared.

To start a bed on grass, lay down cardboard, cover it with a thick [[mulch]] and plant straight into that. The method goes well with a [[raised bed]], though it does not need one. Many who take it up find that their spade stays in mint condition for years.

[[Category:Methods]] [[Category:Soil]]</text>
    </revision>
  </page>
  <page>
    <title>Raised bed</title>
    <ns>0</ns>
    <id>21</id>
    <revision>
      <id>21</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">A '''raised bed''' is a low box of [[soil]], narrow enough to reach across, so that nobody ever stands in it. It drains well and warms early, which makes it the usual cure for heavy [[clay]]. A tall one brings the crop within reach of a chair.

Build it of untreated boards and fill it with two parts of [[loam]] to one of compost. The level sinks each year and is topped up with a [[mulch]], as in [[no-dig gardening]]. It needs more [[watering]] than open ground, and slugs like to lodge behind the boards.

[[Category:Methods]] [[Category:Soil]]</text>
    </revision>
  </page>
  <page>
    <title>Crop rotation</title>
    <ns>0</ns>
    <id>22</id>
    <revision>
      <id>22</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">'''Crop rotation''' means never growing a family in the same bed two years running. Diseases that wait in the [[soil]] go hungry, and each crop leaves something for the next. A common order is the [[potato]], then the [[legume]]s, then the [[brassica]]s, and last the [[root crop]]s with the onions.

The first bed gets the manure and the third gets the lime. Gaps are filled with a [[green manure]]. In a small garden the plan always breaks down somewhere, and the sage advice is to keep a notebook and not to worry.

[[Category:Methods]]</text>
    </revision>
  </page>
  <page>
    <title>Companion planting</title>
    <ns>0</ns>
    <id>23</id>
    <revision>
      <id>23</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">'''Companion planting''' sets plants side by side for their mutual good. Some of it is folklore and some of it works. A [[marigold]] does draw hoverflies, whose young eat the [[aphid]]; a row of [[onion]]s may or may not hide a [[carrot]] from its fly.

The best-known partnership is that of [[sweetcorn]], the climbing [[bean]] and the [[squash]]: the first is a pole, the second finds nitrogen and the third shades the ground. [[Basil]] is said to improve the tomato, and certainly does so on the plate.

[[Category:Methods]]</text>
    </revision>
  </page>
  <page>
    <title>Watering</title>
    <ns>0</ns>
    <id>24</id>
    <revision>
      <id>24</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">'''Watering''' is best done seldom and thoroughly. A daily sprinkle keeps roots near the surface, while a weekly soak sends them down. Push a finger into the [[soil]] first, and go out in the morning, so that the ground is dry again before the [[slug]]s wake.

The thirstiest are the [[seedling]], anything in a [[container]] or a [[greenhouse]], and a pea or bean in flower. A butt on every downpipe gives soft water for nothing, and a [[mulch]] halves the number of cans that must be carried from it.

[[Category:Methods]]</text>
    </revision>
  </page>
  <page>
    <title>Pruning</title>
    <ns>0</ns>
    <id>25</id>
    <revision>
      <id>25</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">'''Pruning''' is cutting a plant in order to get more from it. Take out first what is dead, diseased or rubbing, then stand back and look before taking anything else. Cuts made in [[winter]] bring strong new growth, and cuts made in [[summer]] restrain it and bring [[fruit]].

The [[apple]] is shaped like a goblet, the [[raspberry]] loses its old canes, and rosemary is only ever trimmed. Use a sharp, clean [[garden tool|pair of secateurs]] and cut just above a bud. Thin twigs can be chopped for the compost, and thick ones stacked for the beetles.

[[Category:Methods]] [[Category:Fruit]]</text>
    </revision>
  </page>
  <page>
    <title>Container</title>
    <ns>0</ns>
    <id>26</id>
    <revision>
      <id>26</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">A '''container''' is anything that holds earth and has a hole in the bottom: a pot, a trough, a bucket past its best. With a few of them a doorstep will grow [[herb]]s, a [[strawberry]] or a dwarf [[tomato]]. Bigger is always easier, since a small pot dries out by lunchtime.

Plain garden soil sets hard in a pot, so mix [[loam]] with [[leaf mould]] and sieved compost. The plant depends on you for everything, which means daily [[watering]] in hot weather and some [[fertiliser]] after the first six weeks.

[[Category:Methods]]</text>
    </revision>
  </page>
  <page>
    <title>Greenhouse</title>
    <ns>0</ns>
    <id>27</id>
    <revision>
      <id>27</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">A '''greenhouse''' moves a corner of the garden some hundreds of miles towards the equator. In [[spring]] it shelters every [[seedling]], in summer it ripens the [[tomato]] and the [[cucumber]], and in winter it keeps lettuce alive and gives the gardener somewhere to drink tea.

Heat is a greater danger than cold: on a bright morning the temperature can rocket within the hour, so open the vents early. [[Watering]] is a daily duty. Wash the glass each autumn. Where there is no room for one, a [[cold frame]] does half the job.

[[Category:Garden]]</text>
    </revision>
  </page>
  <page>
    <title>Cold frame</title>
    <ns>0</ns>
    <id>28</id>
    <revision>
      <id>28</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">A '''cold frame''' is a bottomless box with a sloping glass lid, often an old window. It is the halfway house in which a [[seedling]] from the [[greenhouse]] gets used to the weather, the lid being propped a little higher each day for a fortnight.

For the rest of the year it need not stand idle. It keeps the [[frost]] off [[lettuce]] and [[rocket]], and will ripen a cucumber in summer. Set on a deep pile of fresh [[manure]] it becomes a hotbed, and gives radishes before the snow has gone.

[[Category:Garden]]</text>
    </revision>
  </page>
  <page>
    <title>Garden tool</title>
    <ns>0</ns>
    <id>29</id>
    <revision>
      <id>29</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">A '''garden tool''' should be bought once. Six will run a whole [[kitchen garden]]: a spade, a fork, a rake, a trowel, a hoe for the [[weed]]s and secateurs for [[pruning]]. Add a can for [[watering]] and a barrow for moving compost, and the shed is full.

Old ones from a house sale are often better than new. Try the handle for length, scrape off the [[soil]] after use, and rub the wood with linseed oil each [[winter]]. Paint a bright band on anything small, or it will be lost by June.

[[Category:Garden]]</text>
    </revision>
  </page>
  <page>
    <title>Seed</title>
    <ns>0</ns>
    <id>30</id>
    <revision>
      <id>30</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">A '''seed''' is a plant asleep, with a packed lunch. It wakes when it has moisture, air and enough warmth, and becomes a [[seedling]]. Sow it about twice as deep as it is wide, and more thinly than seems right, in [[soil]] that has been raked fine.

Kept cool and dry, most kinds last three or four years, though parsnip is good for only one. It is easy to save your own from the [[pea]], the [[bean]] and the [[tomato]], which manage their own [[pollination]] and so come true to type.

[[Category:Growing]]</text>
    </revision>
  </page>
  <page>
    <title>Seedling</title>
    <ns>0</ns>
    <id>31</id>
    <revision>
      <id>31</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">A '''seedling''' is a plant in the few weeks after it leaves the [[seed]], when almost anything can kill it. It needs bright light, moving air and careful [[watering]]. One that is tall and pale has been too warm and too dark.

When the first true leaves show, lift it by a leaf, never by the stem, into a pot of sieved compost and [[leaf mould]]. Harden it off in a [[cold frame]] and plant it out on a dull evening after the last [[frost]]. Sow a few spares, since the [[slug]] will want some.

[[Category:Growing]]</text>
    </revision>
  </page>
  <page>
    <title>Pollination</title>
    <ns>0</ns>
    <id>32</id>
    <revision>
      <id>32</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">'''Pollination''' is the carrying of pollen from one flower to another, without which there is no [[seed]] and little [[fruit]]. The [[bee]] does most of it. [[Sweetcorn]] trusts to the wind, and the tomato needs only a shake.

An [[apple]] wants a tree of another variety in blossom nearby. The [[squash]] has separate male and female flowers, and in a cold, wet week the gardener may have to introduce them with a paintbrush. A border of [[marigold]]s and flowering thyme keeps the insects close at hand for when they are needed.

[[Category:Growing]] [[Category:Wildlife]]</text>
    </revision>
  </page>
  <page>
    <title>Weed</title>
    <ns>0</ns>
    <id>33</id>
    <revision>
      <id>33</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">A '''weed''' is a plant that is better at gardening than you are. The annual kinds spring from [[seed]] whenever the [[soil]] is stirred, and are dealt with by a [[garden tool|hoe]] on a dry morning. The perennial kinds, such as bindweed and couch grass, have to be traced to the last white inch of root.

A thick [[mulch]] prevents most of them. Young leafy ones make good compost, but drown the roots in a bucket first. Spare a patch of nettles, where the [[ladybird]] raises its first brood of the year.

[[Category:Growing]]</text>
    </revision>
  </page>
  <page>
    <title>Harvest</title>
    <ns>0</ns>
    <id>34</id>
    <revision>
      <id>34</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">The '''harvest''' is the point of it all, and is oddly easy to miss. A [[pea]] is perfect for three days and a courgette for about one. Pick small, pick often and pick in the cool of the morning, for a [[vegetable]] that is allowed to ripen its seed thinks its work is done.

The glut comes in late [[summer]] and [[autumn]]. Whatever cannot be eaten or given to the neighbours goes for [[preserving]]. A sound [[apple]], [[onion]] or [[potato]] will keep for months in a cool, dark shed.

[[Category:Kitchen]]</text>
    </revision>
  </page>
  <page>
    <title>Preserving</title>
    <ns>0</ns>
    <id>35</id>
    <revision>
      <id>35</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">'''Preserving''' carries the [[harvest]] into [[winter]]. Each method denies the moulds something that they need. Drying suits a [[herb]], freezing suits the pea and the bean, sugar turns the [[raspberry]] into jam, and vinegar turns the last green [[tomato]] into chutney. Shredded [[cabbage]] needs nothing but salt and a month in a crock.

Use only sound produce and very clean jars, and follow a tested recipe where bottling is concerned. Write the date on every label. There is no sense in making twenty jars of something of which the household eats two.

[[Category:Kitchen]]</text>
    </revision>
  </page>
  <page>
    <title>Season</title>
    <ns>0</ns>
    <id>36</id>
    <revision>
      <id>36</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">Each '''season''' has its own work in the [[kitchen garden]]. [[Spring]] is for sowing, [[summer]] for watering, [[autumn]] for gathering in and [[winter]] for mending and making plans. The growing year runs from the last [[frost]] to the first, and may be five months long on a hill and nine by the sea.

The calendar is a poorer guide than the hedge. When the weeds begin to grow, the ground is warm enough for [[seed]]. A diary kept for three years will tell you more about your own plot than any book.

[[Category:Seasons]]</text>
    </revision>
  </page>
  <page>
    <title>Spring</title>
    <ns>0</ns>
    <id>37</id>
    <revision>
      <id>37</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">'''Spring''' is the [[season]] of haste, and most of its mistakes come from starting too soon. Wait until the [[soil]] no longer feels cold to the wrist. Then sow the [[pea]], the carrot and the [[lettuce]] outside, and plant the first early [[potato]].

Indoors, every sill holds a tray of [[seedling]]s waiting for the last [[frost]] to pass. It is also the hungry gap, when the stores are empty and nothing new is ready, and the gardener is grateful for [[rhubarb]] and the last shoots of kale. [[Summer]] arrives before the list is done.

[[Category:Seasons]]</text>
    </revision>
  </page>
  <page>
    <title>Summer</title>
    <ns>0</ns>
    <id>38</id>
    <revision>
      <id>38</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">'''Summer''' is the [[season]] of long evenings with a can in each hand. [[Watering]] and hoeing take up most of the time, and the [[harvest]] takes the rest: first the [[strawberry]], then the bean and the courgette, and at last the [[tomato]].

Shade the [[greenhouse]], tie in whatever is climbing, and sow a short row of lettuce every fortnight. It feels too early to think of [[autumn]], but the leek and the kale must be planted out now. Anyone going on holiday should find a neighbour who will water in return for pickings.

[[Category:Seasons]]</text>
    </revision>
  </page>
  <page>
    <title>Autumn</title>
    <ns>0</ns>
    <id>39</id>
    <revision>
      <id>39</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">'''Autumn''' is the [[season]] of full baskets and wet knees. The [[apple]] is picked, the [[squash]] is cured in the last of the sun, and the main [[harvest]] of roots comes in before the [[frost]].

It is also the true start of next year. Spent plants go to make compost, fallen leaves are raked up for [[leaf mould]], and each bed that comes empty is given a [[mulch]] or a [[green manure]]. Plant [[garlic]] while the ground is still warm. Leave a few untidy corners, where useful creatures can spend the [[winter]].

[[Category:Seasons]]</text>
    </revision>
  </page>
  <page>
    <title>Winter</title>
    <ns>0</ns>
    <id>40</id>
    <revision>
      <id>40</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">'''Winter''' is the [[season]] in which the garden looks best on paper. There is still food outside, for the [[leek]] and [[kale]] stand through any [[frost]], but the work is mostly indoors with a catalogue and the plan of the [[crop rotation]].

On dry days there is [[pruning]] to do, and a barrow of compost to wheel to each bed while the paths are hard. Sharpen every [[garden tool]], scrub the pots, and break the ice on the [[pond]] for the birds. By the time the snowdrops are out, [[spring]] is near enough to believe in.

[[Category:Seasons]]</text>
    </revision>
  </page>
  <page>
    <title>Frost</title>
    <ns>0</ns>
    <id>41</id>
    <revision>
      <id>41</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">'''Frost''' comes on still, clear nights, when the ground gives up its heat to the sky. Cold air runs downhill like water and collects behind walls and hedges. One such night in late [[spring]] will blacken a [[potato]], kill a bean and take the blossom off the apple.

A sheet of fleece or a [[cold frame]] is usually protection enough for a [[seedling]]. In [[winter]] the cold is more friend than enemy: it crumbles [[clay]], thins out the [[pest]]s, and sweetens parsnips and [[kale]] by turning their starch into sugar.

[[Category:Seasons]]</text>
    </revision>
  </page>
  <page>
    <title>Tomato</title>
    <ns>0</ns>
    <id>42</id>
    <revision>
      <id>42</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">The '''tomato''' is the reason that many people take up gardening. Sown indoors in early [[spring]], it goes into the [[greenhouse]] or against a sunny wall once the frost is over. Plant it deep, in ground enriched with compost, and give it a stout cane.

Tall kinds need their side shoots pinched out. Uneven [[watering]] splits the skins, and a weekly [[fertiliser]] made from [[comfrey]] improves the crop. Like its cousin the [[potato]] it may catch blight in a wet year. Eat it warm from the vine with [[basil]], and never put it in the fridge.

[[Category:Crops]]</text>
    </revision>
  </page>
  <page>
    <title>Potato</title>
    <ns>0</ns>
    <id>43</id>
    <revision>
      <id>43</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">The '''potato''' is the best crop for new ground, since its leaves smother every [[weed]] and lifting it digs the bed. Sprout the tubers on a windowsill, then set them in a trench lined with [[manure]] or compost. As the shoots rise, draw [[soil]] up round them to keep off the light and the [[frost]].

Earlies are ready when they flower, and should be boiled within the hour with a sprig of mint. The main crop is left until autumn and stored in paper sacks. It usually opens the [[crop rotation]].

[[Category:Crops]]</text>
    </revision>
  </page>
  <page>
    <title>Squash</title>
    <ns>0</ns>
    <id>44</id>
    <revision>
      <id>44</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">The '''squash''' family takes in the courgette, the marrow and the pumpkin, and is closely related to the [[cucumber]]. All are greedy, tender and much larger than you planned. Give each plant a pit filled with [[manure]], or simply grow it on top of last year's compost.

The first flowers are male and set nothing; after that, [[pollination]] is up to the bees. Summer kinds are cut while small. Winter kinds stay on the vine until [[autumn]], when their skins ring hard, and will then keep in a cool bedroom until spring.

[[Category:Crops]]</text>
    </revision>
  </page>
  <page>
    <title>Cucumber</title>
    <ns>0</ns>
    <id>45</id>
    <revision>
      <id>45</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">The '''cucumber''' is a climbing relative of the [[squash]] that likes its air warm and damp. The long, smooth kinds need a [[greenhouse]]. The short, prickly ones will grow outside in a sheltered place, and many think that they taste better.

Sow each [[seed]] on its edge in a small pot, and plant it on a mound so that the stem stays dry. Generous [[watering]] keeps the fruit from turning bitter. Cut them before they yellow, and put the surplus in vinegar with dill, which is the simplest kind of [[preserving]].

[[Category:Crops]]</text>
    </revision>
  </page>
  <page>
    <title>Legume</title>
    <ns>0</ns>
    <id>46</id>
    <revision>
      <id>46</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">A '''legume''' is a plant that carries its [[seed]] in a pod. In the garden that means the [[pea]] and the [[bean]], along with the clover and vetch that are sown as [[green manure]]. Pull one up and you will find pink knots on the roots, in which bacteria trade [[nitrogen]] for sugar.

They need little feeding, though they like ground that holds moisture. When the crop is over, cut off the tops and leave the roots to rot. In the [[crop rotation]] they are followed by the hungry [[brassica]]s.

[[Category:Crops]]</text>
    </revision>
  </page>
  <page>
    <title>Bean</title>
    <ns>0</ns>
    <id>47</id>
    <revision>
      <id>47</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">The '''bean''' gives more food for less trouble than any other [[legume]]. The broad kind is hardy and can be sown in [[autumn]]. The French and runner kinds die at a touch of [[frost]], but once started they will climb a wigwam of canes in a month.

The old way is to dig a trench in winter and fill it with kitchen scraps and rough compost, which holds water through the summer. Pinch out the tips if the black [[aphid]] appears. Keep up with the [[harvest]], for the plant stops when a pod ripens.

[[Category:Crops]]</text>
    </revision>
  </page>
  <page>
    <title>Pea</title>
    <ns>0</ns>
    <id>48</id>
    <revision>
      <id>48</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">The '''pea''' is a [[legume]] that seldom reaches the kitchen, being eaten on the path. Its sugar starts turning to starch as soon as it is picked, so no shop can match it. It likes cool weather and is among the first things sown in [[spring]].

Mice dig up the [[seed]] and [[bird]]s strip the shoots, so many people start it in a length of gutter and slide the whole row into place. Give it twiggy sticks to climb, saved from the winter's [[pruning]]. The young tips are good in a salad with mint.

[[Category:Crops]]</text>
    </revision>
  </page>
  <page>
    <title>Brassica</title>
    <ns>0</ns>
    <id>49</id>
    <revision>
      <id>49</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">A '''brassica''' is a member of the [[cabbage]] family, which also includes [[kale]], broccoli, sprouts, turnips and [[rocket]]. They like firm ground with plenty of [[nitrogen]], and so follow the legumes in the [[crop rotation]]. Their worst disease, club root, is held back by correcting [[soil acidity]] with lime.

Every [[pest]] in the garden is fond of them. Fine netting keeps off both the pigeon and the white butterfly; failing that, turn over the leaves once a week and squash the yellow eggs before they hatch. Tread each plant in with your heel.

[[Category:Crops]]</text>
    </revision>
  </page>
  <page>
    <title>Cabbage</title>
    <ns>0</ns>
    <id>50</id>
    <revision>
      <id>50</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">The '''cabbage''' is a [[brassica]] that can be cut in every month of the year, if the right kinds are sown: pointed for spring, round for summer, and crinkled savoys for [[winter]]. It does well on [[clay]] that was given compost the autumn before.

Set each [[seedling]] deep and firm, with a collar of card to foil the root fly. A [[slug]] may be living in the outer leaves, so look before you cook. After cutting, score a cross in the stump, and it will sprout four small heads for a second helping.

[[Category:Crops]]</text>
    </revision>
  </page>
  <page>
    <title>Kale</title>
    <ns>0</ns>
    <id>51</id>
    <revision>
      <id>51</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">'''Kale''' is the toughest [[brassica]], and the nearest to the wild plant of the sea cliffs. It puts up with poor [[soil]], some shade and any amount of [[frost]], and the dark Tuscan kind is handsome enough for a flower bed.

Sow it in late spring and plant it out where the early potato has been lifted. Pick from the bottom upwards all through [[winter]], until it looks like a small palm tree. Net it against hungry [[bird]]s. Its last gift is a flush of flower shoots, as good as any broccoli.

[[Category:Crops]]</text>
    </revision>
  </page>
  <page>
    <title>Lettuce</title>
    <ns>0</ns>
    <id>52</id>
    <revision>
      <id>52</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">'''Lettuce''' is the quickest reward in the [[kitchen garden]], ready in eight weeks from [[seed]]. The art lies in sowing a pinch every fortnight and not the whole packet at once. Take only the outer leaves and one plant will crop for two months.

It likes cool, moist ground with some compost in it, and runs to flower if [[watering]] is forgotten. In a [[cold frame]] it carries on for most of the year. The [[slug]] prefers green kinds to red. Mix it with [[rocket]] for a salad with some bite.

[[Category:Crops]]</text>
    </revision>
  </page>
  <page>
    <title>Rocket</title>
    <ns>0</ns>
    <id>53</id>
    <revision>
      <id>53</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">'''Rocket''' is a peppery salad leaf, and a [[brassica]], though it does not look like one. It is up in four days and on the plate in four weeks, so it can be slipped in between slower crops or grown in a shallow [[container]].

It is best in spring and [[autumn]]. In hot weather it turns fierce, runs to [[seed]], and is shot full of tiny holes by the flea beetle. The cream flowers can be eaten too. A handful wakes up a bowl of [[lettuce]], or can stand in for basil in a sauce.

[[Category:Crops]]</text>
    </revision>
  </page>
  <page>
    <title>Root crop</title>
    <ns>0</ns>
    <id>54</id>
    <revision>
      <id>54</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">A '''root crop''' stores up food in its first year in order to flower in its second, and the gardener steps in between. The [[carrot]], the parsnip, the beetroot and the radish are the usual ones; the [[potato]] is really a swollen stem.

They dislike being moved, so the [[seed]] is sown where it is to grow, in deep [[loam]] with few stones. Fresh [[manure]] makes them fork, which is why they come last in the [[crop rotation]]. Packed in boxes of damp sand, they keep until the end of winter.

[[Category:Crops]]</text>
    </revision>
  </page>
  <page>
    <title>Carrot</title>
    <ns>0</ns>
    <id>55</id>
    <revision>
      <id>55</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">The '''carrot''' is a [[root crop]] that wants light, deep [[soil]]. On clay it is better to choose a stumpy kind or to use a [[raised bed]]. The seed is slow to come up, so mark the row with a few radishes and pull each [[weed]] by hand.

Its great [[pest]] is a small fly that can smell a bruised leaf from across the garden. Sow thinly so as to avoid thinning, and cover the bed with fine mesh. Some trust in [[companion planting]] with the onion, but the mesh is surer.

[[Category:Crops]]</text>
    </revision>
  </page>
  <page>
    <title>Onion</title>
    <ns>0</ns>
    <id>56</id>
    <revision>
      <id>56</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">The '''onion''' begins nearly every recipe, so it is hard to grow too many. Most people plant small bulbs, called sets, in early [[spring]], and then replant the ones that the birds pull out. Its thin leaves cast no shade, and every [[weed]] must be removed for it.

When the tops fall over, lift the bulbs and dry them in the sun until they rustle. Plaited into a string, the [[harvest]] keeps until the next spring. It shares its diseases, and so its bed, with [[garlic]] and the [[leek]].

[[Category:Crops]]</text>
    </revision>
  </page>
  <page>
    <title>Garlic</title>
    <ns>0</ns>
    <id>57</id>
    <revision>
      <id>57</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">'''Garlic''' is planted on one of the shortest days and lifted on one of the longest, or so the saying goes; in most places [[autumn]] is better. It needs a month of cold to split into cloves, and so has no fear of [[frost]].

Push the fattest cloves into well-drained [[soil]], point upwards, and cover the bed with a [[mulch]] of compost. Lift when the lower leaves turn yellow, and dry it like an [[onion]]. Save the best heads for planting, and in a few years you will have a strain that suits your ground.

[[Category:Crops]]</text>
    </revision>
  </page>
  <page>
    <title>Leek</title>
    <ns>0</ns>
    <id>58</id>
    <revision>
      <id>58</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">The '''leek''' is the mild, hardy cousin of the [[onion]], and stands in the ground all [[winter]] until it is wanted. It is planted in a way of its own. When the [[seedling]] is as thick as a pencil, drop it into a deep hole, fill the hole with water, and walk away.

The buried part grows long and white. It likes ground that has had [[manure]], and its mass of roots leaves heavy soil in fine crumbs. With a [[potato]] and a little butter it makes the best of all cold-weather soups.

[[Category:Crops]]</text>
    </revision>
  </page>
  <page>
    <title>Sweetcorn</title>
    <ns>0</ns>
    <id>59</id>
    <revision>
      <id>59</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">'''Sweetcorn''' is a giant grass that needs a long, warm [[summer]] and plenty of [[nitrogen]]. Because its [[pollination]] is done by the wind, it is planted in a square block and not in a row; a lonely plant gives cobs with most of their teeth missing.

Start it in the [[greenhouse]] and set it out after the last frost, with a squash to ramble underneath. When the tassels turn brown, press a grain with your thumbnail, and if the juice is milky put the water on to boil. Chop the stalks before adding them to the compost.

[[Category:Crops]]</text>
    </revision>
  </page>
  <page>
    <title>Basil</title>
    <ns>0</ns>
    <id>60</id>
    <revision>
      <id>60</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">'''Basil''' is a tropical [[herb]] that never quite forgives a northern garden. It wants the warmest sill or a place in the [[greenhouse]], beside the [[tomato]] that it will later join on the plate. Water it in the morning, for it hates going to bed with wet feet.

Pinch out the tips above a pair of leaves and it will grow bushy. A pot from the grocer is really twenty crowded seedlings, and will last all summer if they are parted and each is given a [[container]] of its own. Tear the leaves at the last moment.

[[Category:Herbs]]</text>
    </revision>
  </page>
  <page>
    <title>Mint</title>
    <ns>0</ns>
    <id>61</id>
    <revision>
      <id>61</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">'''Mint''' is the one [[herb]] that needs holding back. Its runners travel a yard in a year and come up in the middle of other things, so it is kept in a [[container]], or it becomes a [[weed]]. It likes damp ground and does not mind shade.

Any sprig will root in a glass of water. Each spring, tip out the pot, cut the tangle into quarters and replant one of them in fresh compost. Spearmint goes with the [[pea]] and the new [[potato]], and peppermint makes the better tea.

[[Category:Herbs]]</text>
    </revision>
  </page>
  <page>
    <title>Parsley</title>
    <ns>0</ns>
    <id>62</id>
    <revision>
      <id>62</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">'''Parsley''' is a [[herb]] of the [[carrot]] family, and the one that a cook uses by the handful. The flat kind has more flavour and the curled kind stands the cold better. Its [[seed]] takes a month to come up, and was once said to visit the devil seven times first.

Give it deep, moist [[soil]] and a little shade. A late sowing in a [[cold frame]] lasts through the winter. In its second year it flowers and turns bitter, but is worth leaving for the hoverflies, which repay the kindness by hunting aphids.

[[Category:Herbs]]</text>
    </revision>
  </page>
  <page>
    <title>Sage</title>
    <ns>0</ns>
    <id>63</id>
    <revision>
      <id>63</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">'''Sage''' is a small grey shrub with leaves like felt, and the [[herb]] for anything rich: pork, butter, [[onion]] or roast squash. Like [[thyme]] and [[rosemary]] it wants sun and sharp drainage, and is killed by wet far more often than by cold.

Its blue flowers are loud with [[bee]]s in early summer. Light [[pruning]] afterwards keeps it in shape, but after five years it grows woody whatever you do. Peg a low branch to the ground in spring, and by autumn it will have rooted and made its own successor.

[[Category:Herbs]]</text>
    </revision>
  </page>
  <page>
    <title>Thyme</title>
    <ns>0</ns>
    <id>64</id>
    <revision>
      <id>64</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">'''Thyme''' is a creeping [[herb]] of hot, stony places, and the worse it is treated the better it tastes. It will grow in the cracks of a path, where it scents every footstep, or in a [[container]] of gritty earth. Rich compost only makes it lank.

Clip it over when the flowers fade and the [[bee]]s have finished with them. It keeps its leaves in [[winter]], and its flavour when dried. Tied in a bundle with [[parsley]] and a bay leaf, it goes into almost anything that is cooked slowly.

[[Category:Herbs]]</text>
    </revision>
  </page>
  <page>
    <title>Rosemary</title>
    <ns>0</ns>
    <id>65</id>
    <revision>
      <id>65</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">'''Rosemary''' is an evergreen [[herb]] from the sea coast, which in a sheltered corner grows as tall as a gate. It flowers so early that it is often the first meal of the year for a [[bee]]. On wet [[clay]] it is safer in a pot, where it can be moved out of the worst [[frost]].

Cuttings pulled off with a heel in [[summer]] root easily in sand. Plant it beside a path, with [[sage]] and thyme, so that you brush against it in passing. A sprig in the tin improves any roast potato.

[[Category:Herbs]]</text>
    </revision>
  </page>
  <page>
    <title>Apple</title>
    <ns>0</ns>
    <id>66</id>
    <revision>
      <id>66</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">The '''apple''' is the [[fruit]] tree for a cool climate. Its size is set by the roots on to which it is grafted, so there is one for any space, from an orchard to a tub. Trained flat along wires, it makes a fence that you can eat.

It needs a partner for [[pollination]] and some [[pruning]] every winter. Keep the grass away from a young trunk with a ring of [[mulch]]. The fruit is ripe in [[autumn]], when it comes away with a gentle lift. Windfalls can go to the blackbirds or into the compost.

[[Category:Fruit]]</text>
    </revision>
  </page>
  <page>
    <title>Strawberry</title>
    <ns>0</ns>
    <id>67</id>
    <revision>
      <id>67</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">The '''strawberry''' is the first [[fruit]] of [[summer]] and the best for a child to grow. Plant it with the crown exactly level with the soil, in a sunny bed or a [[container]]. When the berries swell, tuck a [[mulch]] of straw beneath them.

Both the [[slug]] and the [[bird]]s will know that they are ripe a day before you do. A plant tires after three years, but by then it has sent out runners, each with a new plant at its end. Start a fresh row with these in another part of the garden.

[[Category:Fruit]]</text>
    </revision>
  </page>
  <page>
    <title>Raspberry</title>
    <ns>0</ns>
    <id>68</id>
    <revision>
      <id>68</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">The '''raspberry''' is a [[fruit]] of the woodland edge, and likes a cool summer and slightly sour ground. Its roots are shallow, so it is never dug round, but is given a [[mulch]] of [[leaf mould]] or compost each spring.

Summer kinds bear on last year's canes, which are tied to wires. Autumn kinds bear on new ones, and their [[pruning]] could not be simpler: cut everything to the ground in late winter. The berries last barely a day, but no crop is better for [[preserving]], whether as jam or in the freezer.

[[Category:Fruit]]</text>
    </revision>
  </page>
  <page>
    <title>Rhubarb</title>
    <ns>0</ns>
    <id>69</id>
    <revision>
      <id>69</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">'''Rhubarb''' is the first [[fruit]] of the year, though it is only a leaf stalk. A crown will live for twenty years in a damp corner and asks for nothing but a barrow of [[manure]] each winter. Put a bin over it in January and the stalks come up early, pink and tender.

Pull them, do not cut them, and stop at midsummer so that the plant can recover for next [[spring]]. The leaves are poisonous to eat but quite safe to compost. It makes a good jam with ginger or the first strawberry.

[[Category:Fruit]]</text>
    </revision>
  </page>
  <page>
    <title>Pest</title>
    <ns>0</ns>
    <id>70</id>
    <revision>
      <id>70</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">A '''pest''' is an animal that likes the same [[vegetable]]s as you do. The [[slug]] and the [[aphid]] do most of the harm, followed by caterpillars, mice and certain [[bird]]s. A sturdy plant in good [[soil]] outgrows most attacks.

Barriers work better than poisons, which also kill the creatures that were about to help. A garden with a [[pond]], a hedge and some flowers keeps its own police force, from the [[ladybird]] to the hedgehog. [[Companion planting]] and crop rotation both help. So does a walk round every evening with your eyes open.

[[Category:Wildlife]]</text>
    </revision>
  </page>
  <page>
    <title>Slug</title>
    <ns>0</ns>
    <id>71</id>
    <revision>
      <id>71</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">The '''slug''' is the [[pest]] that gardeners talk about most. It comes out on mild, damp nights and can remove a whole row of [[lettuce]] or any other [[seedling]] before morning. Eggshells and coffee grounds trouble it very little.

What works is a torch and a bucket, short grass round the beds, and a [[pond]] full of frogs. Not every kind is an enemy. The big spotted one eats mostly dead leaves and other slugs, and is a useful worker in the compost, to which the rest may as well be carried too.

[[Category:Wildlife]]</text>
    </revision>
  </page>
  <page>
    <title>Aphid</title>
    <ns>0</ns>
    <id>72</id>
    <revision>
      <id>72</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">The '''aphid''', green or black, is a sap-sucking [[pest]] that is born already pregnant, which explains how a shoot can be clean on Monday and covered by Friday. It likes the soft growth that comes of too much [[nitrogen]], and above all the tips of the broad [[bean]].

Wash the first colonies off with a hose or squash them between finger and thumb. Then wait. Within a fortnight the [[ladybird]] and the hoverfly will have found them, sooner if there is a [[marigold]] nearby, and blue tits will take the rest.

[[Category:Wildlife]]</text>
    </revision>
  </page>
  <page>
    <title>Ladybird</title>
    <ns>0</ns>
    <id>73</id>
    <revision>
      <id>73</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">The '''ladybird''' is the best-loved beetle in the garden and one of the fiercest. It may eat some thousands of [[aphid]]s in its life. Its larva, which looks like a tiny grey crocodile, is hungrier still, and is often killed as a [[pest]] by mistake.

It sleeps through the [[winter]] in hollow stems and the corners of sheds, so do not tidy too well in autumn. It will stay only where there is something to eat, which means that the gardener must put up with a few greenfly. [[Companion planting]] with fennel and dill helps to draw it in.

[[Category:Wildlife]]</text>
    </revision>
  </page>
  <page>
    <title>Bee</title>
    <ns>0</ns>
    <id>74</id>
    <revision>
      <id>74</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">The '''bee''' comes in some hundreds of kinds, of which only one makes honey. Bumblebees fly in cold weather, and solitary ones nest in walls and hollow canes; between them they see to the [[pollination]] of the apple, the bean and most other [[fruit]].

They need something in flower from the end of winter to the first frost. [[Rosemary]] starts the year, [[comfrey]] and [[thyme]] carry it on, and ivy ends it. A shallow edge to the [[pond]] lets them drink. A nest under the shed is a piece of luck, and is gone by autumn.

[[Category:Wildlife]]</text>
    </revision>
  </page>
  <page>
    <title>Bird</title>
    <ns>0</ns>
    <id>75</id>
    <revision>
      <id>75</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">A '''bird''' in the garden may be on either side. The robin follows the fork in hope of an [[earthworm]], the thrush breaks snails on the path, and a family of tits eats caterpillars by the thousand. The pigeon, however, is a plain [[pest]], and can strip a [[cabbage]] to its ribs.

Net the [[fruit]] and the greens, pulling the mesh tight so that nothing gets tangled, and make everyone welcome elsewhere. A thick hedge, a [[pond]] to bathe in and some seed heads left standing in winter will do more than any feeder.

[[Category:Wildlife]]</text>
    </revision>
  </page>
  <page>
    <title>Pond</title>
    <ns>0</ns>
    <id>76</id>
    <revision>
      <id>76</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">A '''pond''' is the quickest way to bring help into a [[kitchen garden]]. Even a sunken sink will have frogs within a year, and each frog eats its share of [[slug]]s. [[Bird]]s come to bathe and the [[bee]] comes to drink.

Give it one gently sloping side, so that a hedgehog can climb out, fill it with rain, and keep no fish. Cover it with a strong grid where small children play. In [[autumn]], pull out some of the weed, leave it on the bank overnight for its lodgers to crawl home, and then add it to the compost.

[[Category:Wildlife]] [[Category:Garden]]</text>
    </revision>
  </page>
  <page>
    <title>Marigold</title>
    <ns>0</ns>
    <id>77</id>
    <revision>
      <id>77</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">The '''marigold''' is the flower most often let in among the [[vegetable]]s. Two plants share the name. The pot marigold is hardy, sows its own [[seed]] and has petals that can be scattered on a salad. The French one is tender and pungent, and is set beside the [[tomato]] to put off whitefly.

Both are mainstays of [[companion planting]], since their open flowers feed the insects that hunt the [[aphid]]. Pick off the dead heads and they will bloom until the frost, which is reason enough to grow them.

[[Category:Wildlife]] [[Category:Growing]]</text>
    </revision>
  </page>
  <page>
    <title>Courgette</title>
    <ns>0</ns>
    <id>78</id>
    <redirect title="Squash" />
    <revision>
      <id>78</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">#REDIRECT [[Squash]]</text>
    </revision>
  </page>
  <page>
    <title>Pumpkin</title>
    <ns>0</ns>
    <id>79</id>
    <redirect title="Squash" />
    <revision>
      <id>79</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">#REDIRECT [[Squash]]</text>
    </revision>
  </page>
  <page>
    <title>Worm</title>
    <ns>0</ns>
    <id>80</id>
    <redirect title="Earthworm" />
    <revision>
      <id>80</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">#REDIRECT [[Earthworm]]</text>
    </revision>
  </page>
  <page>
    <title>Greenfly</title>
    <ns>0</ns>
    <id>81</id>
    <redirect title="Aphid" />
    <revision>
      <id>81</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">#REDIRECT [[Aphid]]</text>
    </revision>
  </page>
  <page>
    <title>Fertilizer</title>
    <ns>0</ns>
    <id>82</id>
    <redirect title="Fertiliser" />
    <revision>
      <id>82</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">#REDIRECT [[Fertiliser]]</text>
    </revision>
  </page>
  <page>
    <title>Vegetable garden</title>
    <ns>0</ns>
    <id>83</id>
    <redirect title="Kitchen garden" />
    <revision>
      <id>83</id>
      <timestamp>2026-03-01T12:00:00Z</timestamp>
      <model>wikitext</model>
      <format>text/x-wiki</format>
      <text xml:space="preserve">#REDIRECT [[Kitchen garden]]</text>
    </revision>
  </page>
</mediawiki>
