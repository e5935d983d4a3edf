// The pages' looks. They name only fonts that systems have, since a page loads nothing.
const COMMON = `
:root { color-scheme: light dark; --paper: #fbf9f4; --ink: #23211c; --faint: #645f53; --line: #d9d3c4; --tint: #f2eee3; --link: #9a3412;
  --plain: system-ui, sans-serif; --fixed: "DejaVu Sans Mono", Menlo, "Cascadia Mono", Consolas, "Liberation Mono", monospace; }
@media screen and (prefers-color-scheme: dark) {
  :root { --paper: #191816; --ink: #e4e0d5; --faint: #a8a292; --line: #403d36; --tint: #24221f; --link: #f0a868; }
}
html { -webkit-text-size-adjust: 100%; text-size-adjust: 100%; }
body { max-width: 44rem; margin: 0 auto; padding: 1.5rem 1rem 4rem; background: var(--paper); color: var(--ink);
  font: 1.125rem/1.55 Charter, "Bitstream Charter", "Sitka Text", Cambria, Georgia, serif; overflow-wrap: anywhere; }
a { color: var(--link); text-underline-offset: .15em; }
header { margin-bottom: 1.5rem; border-bottom: 3px double var(--line); }
h1 { margin: .25rem 0 .75rem; font: 600 1.5rem/1.25 var(--fixed); }
.trail { font: .875rem/1.75 var(--plain); }
.trail a { display: inline-block; text-decoration: none; }
.trail a::after { content: "/"; margin: 0 .25em 0 .5em; color: var(--faint); }
@media (max-width: 30rem) { body { font-size: 1.0625rem; } h1 { font-size: 1.25rem; } }
@media print { :root { --paper: #fff; --ink: #000; } body { max-width: none; padding: 0; font-size: 11pt; } nav { display: none; } }
`;

/**
 * Layout shrinks until its columns fit, and scrolls once it would be too small to read. A picture need not be read. On
 * a narrow screen the margin that all its rows share is moved out of sight.
 */
export const CAPTURE_STYLE: string = `${COMMON}main { container-type: inline-size; }
p, ul, ol, dl, blockquote, pre { margin: 0 0 1rem; }
blockquote { padding-left: .875rem; border-left: 3px solid var(--line); color: var(--faint); }
blockquote blockquote { padding-left: .5rem; }
cite { font: 600 .8125rem var(--plain); }
main ul, main ol { padding-left: 2em; list-style: none; }
main li { margin: .375rem 0; }
main li > b { display: inline-block; box-sizing: border-box; min-width: 1.75em; margin-left: -2em; color: var(--faint); font-weight: normal; text-align: right; }
main li > ul, main li > ol { margin: 0; padding-left: 1.5em; }
dt { font-weight: bold; }
dd { margin: 0 0 .5rem 1.5em; }
pre { --least: .6875rem; --shown: var(--columns); --inset: 0rem; overflow: auto hidden; padding: .125rem var(--inset); overflow-wrap: normal; tab-size: 8;
  font: clamp(var(--least), (100cqw - 2 * var(--inset)) / var(--shown) / .605, .875rem)/1.4 var(--fixed); font-variant-ligatures: none; scrollbar-width: thin; }
pre > code { display: block; width: max-content; font: inherit; }
pre.drawn { line-height: 1.15; }
pre.picture { --least: .375rem; }
pre.title { font-weight: bold; }
pre.quoted { padding-left: .875rem; border-left: 3px solid var(--line); color: var(--faint); }
pre.folds { --least: .8125rem; overflow: hidden; }
pre.folds > code { width: auto; }
pre.folds span { --hang: min((var(--indent, 0) + 2) * 1ch, var(--margin, 0) * 1ch + 40cqw); display: block; padding-left: var(--hang); text-indent: calc(-1 * var(--hang)); white-space: pre-wrap; overflow-wrap: anywhere; }
pre.folds span.cut { white-space: pre; }
pre.rule { overflow: hidden; color: var(--faint); }
pre.message, pre.screen { --inset: .625rem; padding-block: .5rem; border-radius: .25rem; }
pre.message { margin-top: 2.25rem; background: var(--tint); box-shadow: inset 0 2px var(--link); scroll-margin-top: 1rem; }
pre.message:target { outline: 2px solid var(--link); }
pre.screen { background: #000; color: #aaa; color-scheme: dark; print-color-adjust: exact; }
@container (max-width: 42rem) {
  pre { --shown: calc(var(--columns) - var(--margin, 0)); }
  pre > code { margin-left: calc(var(--margin, 0) * -1ch); }
}
.contents { margin-bottom: 1.5rem; font: .875rem/1.35 var(--plain); }
.contents summary { padding: .375rem 0; font-weight: 600; cursor: pointer; }
.contents ol { padding: 0; list-style: none; }
.contents li a { display: grid; grid-template-columns: 3.75rem 1fr 12rem 8.5rem; gap: 0 .75rem; padding: .375rem 0; border-top: 1px solid var(--line); color: var(--faint); text-decoration: none; }
.contents li a:hover { background: var(--tint); }
.contents li span { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.contents b { color: var(--link); font-weight: 500; }
.contents span:first-child { text-align: right; font-variant-numeric: tabular-nums; }
@media (max-width: 40rem) {
  .contents li a { grid-template-columns: 3.25rem 1fr fit-content(40%); }
  .contents b { grid-column: 2 / 4; }
  .contents b + span { grid-column: 2; }
  .contents span:last-child { text-align: right; }
}
.back { position: fixed; right: .75rem; bottom: .75rem; padding: .375rem .75rem; border: 1px solid var(--line); border-radius: 1rem; background: var(--paper); font: .8125rem/1.25 var(--plain); text-decoration: none; }
@media print { pre { --least: 4pt; overflow: visible; } pre.message { break-inside: avoid; break-after: avoid; } }
`;

export const INDEX_STYLE: string = `${COMMON}h2 { margin: 2rem 0 .5rem; color: var(--faint); font: 600 .8125rem var(--plain); letter-spacing: .06em; text-transform: uppercase; }
ul { margin: 0; padding: 0; list-style: none; }
li { display: grid; grid-template-columns: 1fr auto; gap: 0 1rem; align-items: baseline; padding: .5rem 0; border-top: 1px solid var(--line); }
li a { font: 600 .9375rem/1.6 var(--fixed); text-decoration: none; }
li a:hover { text-decoration: underline; }
small { color: var(--faint); font: .8125rem var(--plain); }
li p { grid-column: 1 / 3; margin: 0; color: var(--faint); font-size: .9375rem; line-height: 1.35; }
`;
