import { demandOptions } from "../../core/arguments.js";
import { toParser } from "../../core/to-parser.js";
import type { AnyParserLike } from "../../core/types.js";
import { escapeHtml, page } from "../page.js";
import { toSvg } from "./figures.js";
import { layOut } from "./layout.js";
import { productionsOf } from "./productions.js";
import type { Production } from "./shape.js";
import type { EbnfOptions } from "./to-ebnf.js";

/** The options of `railroad`. */
export interface RailroadOptions extends EbnfOptions {
  /** The page's heading; "Grammar" by default. */
  title?: string | undefined;
}

const WIDTH = 900;

const STYLE = `
body { padding: 16px 24px 48px }
nav { display: flex; flex-wrap: wrap; gap: 0 14px; margin-top: 4px }
nav, h2 { overflow-wrap: anywhere }
p { margin: 4px 0 0; color: var(--dim) }
h2 { margin: 0 0 6px; font-size: 16px }
section { margin-top: 14px; padding: 10px 0 4px; border-top: 1px solid var(--rule); overflow-x: auto }
section:target h2 { color: var(--link); text-decoration: underline }
svg { display: block }
path, rect { fill: none; stroke: var(--dim); stroke-width: 1.5 }
text { font: var(--mono); fill: var(--text); white-space: pre; unicode-bidi: bidi-override }
.literal rect { fill: var(--good-fill) }
.pattern rect { fill: var(--warm-fill) }
.special rect { fill: var(--panel); stroke-dasharray: 4 3 }
.special text { font-style: italic }
.reference rect { fill: var(--link-fill); stroke: var(--link) }
.reference text { fill: var(--link); text-decoration: underline }
.reference a:focus-visible { outline-offset: 2px }
.reference a:hover rect { stroke-width: 3 }
.arrow { fill: var(--dim); stroke: none }
.frame { stroke-width: 1; stroke-dasharray: 3 3 }
.caption { fill: var(--dim); font-size: 12px }`;

/**
 * Makes one self-contained page with a railroad diagram, in SVG, of each rule of a grammar.
 *
 * @example
 * const Digit = digit().pipe(named("Digit"));
 * railroad(Digit.pipe(sepBy(","))).match(/<svg/g)?.length; // => 2
 */
export function railroad(parser: AnyParserLike, options: RailroadOptions = {}): string {
  demandOptions(options, "railroad");
  const { title = "Grammar", space = false } = options;
  const { rules, spaceLeftOut } = productionsOf(toParser(parser), space);
  const idOf = ({ name }: Production): string =>
    name.replace(/\W/g, (char) => `-${char.charCodeAt(0).toString(16)}-`);
  const linkTo = (rule: Production): string => "#" + idOf(rule);

  const links = rules.map((rule) => `<a href="${linkTo(rule)}">${escapeHtml(rule.name)}</a>`);
  const sections = rules.map((rule) => {
    const svg = toSvg(layOut(rule.shape, { room: WIDTH, backwards: false, linkTo }), rule.name);
    return `<section id="${idOf(rule)}"><h2>${escapeHtml(rule.name)}</h2>${svg}</section>`;
  });
  const body = [
    `<header><h1>${escapeHtml(title)}</h1>`,
    `<nav aria-label="Rules">${links.join(" ")}</nav>`,
    "<p>Alternatives are tried from the top." +
      `${spaceLeftOut ? " Optional space between tokens is left out." : ""}</p></header>`,
    "<main>",
    ...sections,
    "</main>",
  ];
  return page(title, STYLE, body.join("\n"));
}
