// The server holds the game. This only asks for moves, and shows what comes back.

import { byId, showLinks, showLost, showMission, showNotice, showPage, showResult } from "./screens.js";

let game = null;
let queue = Promise.resolve();
let waiting = 0;
// Each history entry has a number, which tells the browser's Back from its Forward.
let entry = history.state?.entry ?? 0;

class Refusal extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

async function ask(method, path) {
  const reply = await fetch(path, { method });
  if (!reply.ok) throw new Refusal(reply.status, (await reply.text()).trim());
  return reply.json();
}

// The latest targets and wins of this tab. They never leave it, but for avoiding repeats.
function recalled(name) {
  try {
    return JSON.parse(sessionStorage.getItem(name)) ?? [];
  } catch {
    return [];
  }
}

function remember(name, value) {
  const values = [...recalled(name).filter((old) => old !== value), value];
  try {
    sessionStorage.setItem(name, JSON.stringify(values));
  } catch {
    // Storage is turned off, so targets may repeat.
  }
  return values;
}

function draw(state) {
  game = state;
  if (game.outcome) {
    showResult(game, (game.outcome === "finished" ? remember("wins", game.id) : recalled("wins")).length);
  } else if (game.turn === 0 && !history.state?.begun) {
    showMission(game);
  } else {
    showPage(game);
  }
}

function pushEntry(begun, id = game.id) {
  history.pushState({ entry: ++entry, begun }, "", `#${id}`);
}

function report(failure) {
  const isRefusal = failure instanceof Refusal;
  const reason = isRefusal ? failure.message : "The game's server does not answer. Try again.";
  if (game === null || (isRefusal && failure.status === 404)) {
    game = null;
    showLost(reason);
  } else {
    showNotice(reason);
  }
}

/** Runs one request at a time, in order. */
function enqueue(action) {
  ++waiting;
  document.body.setAttribute("aria-busy", "true");
  queue = queue.then(() => showNotice("")).then(action).catch(report).finally(() => {
    if (--waiting === 0) document.body.removeAttribute("aria-busy");
  });
}

/** What the player does while an answer is awaited was aimed at a page that is about to go. */
function ifIdle(action) {
  return () => waiting === 0 && enqueue(action);
}

async function start() {
  const state = await ask("POST", `games?seen=${recalled("seen").slice(-50).join(",")}`);
  remember("seen", state.target.link);
  if (game?.outcome) pushEntry(false, state.id);
  else history.replaceState({ entry }, "", `#${state.id}`);
  draw(state);
}

async function load() {
  const id = location.hash.slice(1);
  if (id) draw(await ask("GET", `games/${encodeURIComponent(id)}`));
  else await start();
}

async function move(name, query = "") {
  try {
    const state = await ask("POST", `games/${game.id}/${name}?turn=${game.turn}${query}`);
    if (name === "click") pushEntry(true);
    draw(state);
  } catch (failure) {
    if (failure.status !== 409) throw failure;
    await load();
    showNotice(failure.message);
  }
}

async function decline() {
  await ask("POST", `games/${game.id}/decline`).catch(() => {});
  await start();
}

const canGoBack = () => game && !game.outcome && game.trail.length > 1;
const goBack = ifIdle(() => canGoBack() && move("back"));

addEventListener("popstate", () => {
  const wentBack = history.state?.entry < entry;
  const isSameGame = location.hash === `#${game?.id}`;
  entry = history.state?.entry ?? entry;
  enqueue(() => wentBack && isSameGame && canGoBack() ? move("back") : load());
});

// The second half of a double click would land on whatever the next screen has in that place.
addEventListener("click", (event) => {
  if (event.detail > 1 && event.target.closest("a, button:not(#back)")) {
    event.preventDefault();
    event.stopPropagation();
  }
}, true);

byId("playing").addEventListener("click", (event) => {
  const link = event.target.closest("a")?.dataset.link;
  if (link !== undefined) {
    event.preventDefault();
    ifIdle(() => move("click", `&link=${link}`))();
  }
});

addEventListener("keydown", (event) => {
  const isTyping = event.target === byId("find");
  if (byId("playing").hidden || byId("confirm").open || event.ctrlKey || event.metaKey) return;
  if (isTyping && event.key === "Enter" && !event.isComposing && event.target.value.trim()) {
    byId("more-links").querySelector("a")?.click();
  } else if (!isTyping && event.key === "/") {
    event.preventDefault();
    byId("find").focus();
  } else if (!isTyping && event.key === "Backspace" && !event.repeat) {
    goBack();
  }
});

byId("begin").onclick = () => {
  pushEntry(true);
  draw(game);
};
byId("decline").onclick = ifIdle(decline);
byId("again").onclick = byId("retry").onclick = ifIdle(start);
byId("back").onclick = goBack;
byId("give-up").onclick = () => byId("confirm").showModal();
byId("keep-playing").onclick = () => byId("confirm").close();
byId("really-give-up").onclick = ifIdle(() => {
  byId("confirm").close();
  return move("give-up");
});
byId("find").oninput = () => showLinks(game);

history.scrollRestoration = "manual";
history.replaceState({ ...history.state, entry }, "");
enqueue(load);
