/** Text as it stands in HTML or SVG, in an element or a quoted attribute. */
export function escapeHtml(text: string): string {
  return text.replace(/["&'<>]/g, (char) => `&#${char.charCodeAt(0)};`);
}

const THEME = `
:root { color-scheme: light dark; --page: #fff; --panel: #f5f6f8; --text: #1b1f24; --dim: #59636e;
  --rule: #d0d7de; --link: #0a58ca; --good: #176f36; --bad: #b4232c; --good-fill: #d3f3dc;
  --bad-fill: #ffdcdc; --link-fill: #dfecff; --warm-fill: #fff2cc }
@media (prefers-color-scheme: dark) {
  :root { --page: #11151a; --panel: #1a2028; --text: #e4e9ef; --dim: #9aa5b1; --rule: #39434f;
    --link: #82b6ff; --good: #6bd98b; --bad: #ff9492; --good-fill: #1a4a2a; --bad-fill: #5c2226;
    --link-fill: #1b3457; --warm-fill: #453912 }
}
* { box-sizing: border-box }
body { margin: 0; background: var(--page); color: var(--text); font: 15px/1.5 system-ui, sans-serif;
  --mono: 13px/20px ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace }
h1 { margin: 0; font-size: 20px }
a { color: var(--link) }
:focus-visible { outline: 2px solid var(--link); outline-offset: -2px }`;

/** A whole page, whose policy forbids it the network. `style` and `body` are markup. */
export function page(title: string, style: string, body: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>${escapeHtml(title)}</title>
<style>${THEME}${style}
</style>
</head>
<body>
${body}
</body>
</html>
`;
}
