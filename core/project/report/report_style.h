#pragma once

namespace desirepath {

/// In the window's colours.
inline constexpr const char* reportStyle = R"css(
:root {
  color-scheme: light;
  --ground: #f4f6f8; --surface: #fff; --line: #e0e5ea; --edge: #bfc8d2; --text: #1d2733;
  --muted: #5b6776; --link: #2463a8; --open: #9a5200; --open-tint: #fff3df; --long: #e58300;
  --mark: #ffd999; --made: #1f7a46; --made-tint: #e2f4e9;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    color-scheme: dark;
    --ground: #161b22; --surface: #1e252e; --line: #2e3742; --edge: #4a5664; --text: #e6ebf0;
    --muted: #9eaab8; --link: #7db3f0; --open: #f7b955; --open-tint: #3a2e1a; --long: #f5a330;
    --mark: #74521a; --made: #62c98c; --made-tint: #1c3829;
  }
}
* { box-sizing: border-box; margin: 0; padding: 0; }
body {
  max-width: 60rem; margin: auto; padding: 3rem 1.5rem; overflow-wrap: anywhere;
  font: 1rem/1.5 system-ui, sans-serif; color: var(--text); background: var(--ground);
}
a { color: var(--link); text-decoration: none; }
a:hover, a:focus-visible { text-decoration: underline; }
h1 { font-size: 2.3rem; line-height: 1.15; letter-spacing: -.02em; margin: .3rem 0 .5rem; }
h1 a { color: inherit; }
h2 { font-size: 1.25rem; margin: 2.4rem 0 .8rem; }
h3 { font-size: 1.15rem; line-height: 1.3; }
h4 { font-size: 1rem; }
h4 .muted { font-weight: 400; }
footer { margin-top: 2.4rem; }
.muted, .lead, .why { color: var(--muted); }
.small, .lead, .why, .figures p, .use, .markup { font-size: .875rem; }
.kicker { color: var(--open); font-size: .8rem; font-weight: 600; letter-spacing: .06em;
          text-transform: uppercase; }
.summary { font-size: 1.15rem; }
.figures li, .result, .page {
  background: var(--surface); border: 1px solid var(--line); border-radius: 10px;
}
.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(8.2rem, 1fr));
           gap: .7rem; list-style: none; margin-bottom: .7rem; }
.figures li { display: flex; flex-direction: column; padding: .8rem .9rem; line-height: 1.35; }
.figures .number { font-size: 1.9rem; font-weight: 700; line-height: 2.4rem; }
.figures .number.muted { font-size: 1.1rem; font-weight: 400; }
.figures .name { font-size: 1rem; font-weight: 600; }
.change { margin-top: auto; padding-top: .4rem; color: var(--made); font-weight: 600; }
.result { padding: 1rem 1.2rem; margin-bottom: .7rem; }
.use { display: grid; grid-template-columns: 3.6rem 1fr 15rem; gap: 0 .8rem; align-items: center;
       margin-top: .7rem; }
.bar { display: flex; height: .9rem; border-radius: 4px; overflow: hidden;
       background: var(--line); }
.bar i { background: var(--link); }
.bar .long { background: var(--long); }
.page { margin-bottom: 1rem; }
.page header { padding: .9rem 1.2rem; }
.page ol { list-style: none; }
.link { padding: .9rem 1.2rem 1.1rem; border-top: 1px solid var(--line); }
.link > * + * { margin-top: .5rem; }
.top { display: flex; gap: 1rem; justify-content: space-between; align-items: baseline; }
.state { padding: .1rem .55rem; border-radius: 5px; font-size: .8rem; font-weight: 600;
         white-space: nowrap; color: var(--open); background: var(--open-tint); }
.state.made { color: var(--made); background: var(--made-tint); }
blockquote { padding-inline-start: .9rem; border-inline-start: 3px solid var(--edge); }
mark { background: var(--mark); color: inherit; font-weight: 600; border-radius: 3px;
       padding: 0 .15em; }
.why { padding-left: 1.1rem; list-style: disc; }
.markup { display: flex; flex-wrap: wrap; gap: .5rem .8rem; align-items: center; }
code { flex: 1 1 20rem; padding: .4rem .6rem; border-radius: 6px; background: var(--ground);
       font: .8rem/1.5 ui-monospace, monospace; white-space: pre-wrap;
       -webkit-user-select: all; user-select: all; }
button { min-width: 5.2rem; padding: .3rem .8rem; border: 1px solid var(--edge); font: inherit;
         border-radius: 6px; color: inherit; background: var(--surface); cursor: pointer; }
button:hover { border-color: var(--link); }
@media screen and (max-width: 40rem) {
  body { padding: 1.5rem .8rem; }
  h1 { font-size: 1.7rem; }
  .page header, .link, .result { padding-inline: .9rem; }
  .use { grid-template-columns: 3.6rem 1fr; }
  .use span { grid-column: 2; }
  button { min-height: 2.6rem; }
}
@page { margin: 16mm; }
@media print {
  html { font-size: 9.5pt; -webkit-print-color-adjust: exact; print-color-adjust: exact; }
  body { max-width: none; padding: 0 1pt; background: none; }
  h2, .page header { break-after: avoid; }
  .link, .page header, .figures, .result { break-inside: avoid; }
  .page { border: 0; border-top: 1.5pt solid var(--text); border-radius: 0; margin: 0; }
  .page header, .link { padding: .6rem 0; }
  button, .markup a { display: none; }
}
)css";

/// Without it the buttons stay hidden, and a click selects the markup.
inline constexpr const char* reportScript = R"js(
for (const button of document.querySelectorAll('button')) {
  button.hidden = false;
  button.addEventListener('click', async () => {
    const code = button.previousElementSibling;
    getSelection().selectAllChildren(code);
    try {
      await navigator.clipboard.writeText(code.textContent);
      button.textContent = 'Copied';
    } catch {
      button.textContent = document.execCommand('copy') ? 'Copied' : 'Selected';
    }
    setTimeout(() => { button.textContent = 'Copy'; }, 2000);
  });
}
)js";

} // namespace desirepath
