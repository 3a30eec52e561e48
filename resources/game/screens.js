// Draws the server's answers. The site's words only ever become text nodes, never markup.

export const byId = (id) => document.getElementById(id);

function element(tag, content, className = "") {
  const made = document.createElement(tag);
  made.className = className;
  made.dir = "auto";
  for (const part of [content].flat()) made.append(part);
  return made;
}

function fill(id, children) {
  const parent = byId(id);
  parent.replaceChildren();
  for (const child of [children].flat()) parent.append(child);
}

const clicksText = (count) => `${count} ${count === 1 ? "click" : "clicks"}`;
const folded = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

function show(screen, title, focused) {
  for (const id of ["lost", "mission", "playing", "result"]) byId(id).hidden = id !== screen;
  byId("confirm").close();
  document.title = `${title} · Desire Path`;
  byId(focused).focus({ preventScroll: true });
  scrollTo(0, 0);
}

// The address is the game's own, so a link that is opened in a new tab shows the same game there.
function linkTo(game, link, text, title) {
  const anchor = element("a", text, link === game.target.link ? "target" : "");
  anchor.removeAttribute("dir");
  anchor.href = `#${game.id}`;
  anchor.dataset.link = link;
  anchor.title = title;
  return anchor;
}

export function showNotice(text) {
  byId("notice").textContent = text;
  byId("notice").hidden = !text;
}

export function showLost(reason) {
  fill("lost-reason", reason);
  show("lost", "No game", "retry");
}

export function showMission(game) {
  fill("site", game.site);
  fill("mission-start", game.trail[0]);
  fill("mission-target", game.target.title);
  fill("mission-about", game.target.about);
  show("mission", "A new mission", "begin");
}

/** Lists the links that have no place in the text or, while searching, all that match. */
export function showLinks(game) {
  const wanted = folded(byId("find").value.trim());
  const links = game.page.links.filter((link) =>
    wanted ? folded(link.title).includes(wanted) : !link.placed);
  byId("text").hidden = wanted !== "";
  let heading = game.page.blocks.length > 0 ? "More links on this page" : "Links on this page";
  if (game.page.links.length === 0) heading = "A dead end: this page has no links. Go back.";
  else if (wanted) heading = links.length > 0 ? "Matching links" : "No link on this page matches";
  else if (links.length === 0) heading = "";
  fill("more-heading", heading);
  byId("more").hidden = heading === "";
  fill("more-links", links.map(({ link, title }) => element("li", linkTo(game, link, title, title))));
}

export function showPage(game) {
  const titles = new Map(game.page.links.map(({ link, title }) => [link, title]));
  const tags = { heading: "h2", code: "pre" };
  fill("text", game.page.blocks.map(({ kind, runs }) => element(tags[kind] ?? "p",
    runs.map((run) => typeof run === "string" ? run
                                              : linkTo(game, run.link, run.text, titles.get(run.link))),
    kind)));
  byId("text").lang = game.language;
  fill("target", game.target.title);
  fill("about", game.target.about);
  byId("about").parentElement.open = false;
  fill("clicks", String(game.clicks));
  fill("clicks-unit", game.clicks === 1 ? "click" : "clicks");
  fill("trail", game.trail.map((title) => element("li", title)));
  fill("title", game.page.title);
  byId("back").disabled = game.trail.length === 1;
  byId("find").value = "";
  showLinks(game);
  show("playing", game.page.title, "title");
}

export function showResult(game, wins) {
  const least = game.shortest.length - 1;
  const won = game.outcome === "finished";
  const extra = game.clicks - least;
  const stars = !won ? 0 : extra === 0 ? 3 : extra <= 2 ? 2 : 1;
  fill("stars", [0, 1, 2].map((star) => element("span", star < stars ? "★" : "☆", star < stars ? "won" : "")));
  byId("stars").setAttribute("aria-label", `${stars} of 3 stars`);
  byId("stars").hidden = !won;
  fill("verdict", ["That was a hard one", "You got there", "Well found", "A perfect path"][stars]);
  const target = element("bdi", game.target.title);
  fill("summary", won ? ["You reached ", target, ` in ${clicksText(game.clicks)}. Your path is saved.`]
                      : ["Here is a way to ", target, ". Your try is saved, and it helps too."]);
  fill("tally", wins > 1 ? `${wins} targets found` : "");
  fill("path-length", clicksText(game.clicks));
  fill("shortest-length", clicksText(least));
  fill("path", game.path.map(({ title, backedOut }, step) => backedOut
    ? element("li", [element("bdi", title), element("small", "went back")], "backed-out")
    : element("li", element("bdi", title), won && step === game.path.length - 1 ? "goal" : "")));
  fill("shortest", game.shortest.map((title, step) =>
    element("li", element("bdi", title), step === least ? "goal" : "")));
  show("result", won ? "Arrived" : "Given up", "again");
}
