// A SPARQL editor: a transparent text area over a coloured copy of its text.
const KEYWORDS = `select construct describe ask where prefix base distinct reduced as from named optional union minus
  filter bind values undef group order by having asc desc limit offset not in exists graph count sum min max avg sample
  group_concat if coalesce bound str concat contains regex lcase ucase round true false a`.split(/\s+/);
const TOKENS = {
  comment: /#.*/,
  string: /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/,
  name: /<[^<>"\s]*>|[\w-]*:[\w-]*/,
  variable: /[?$]\w+/,
  number: /\b\d+(?:\.\d+)?\b/,
  keyword: new RegExp(`\\b(?:${KEYWORDS.join("|")})\\b`),
};
const TOKEN = new RegExp(Object.entries(TOKENS).map(([kind, p]) => `(?<${kind}>${p.source})`).join("|"), "gi");

function* coloured(text) {
  let done = 0;
  for (const match of text.matchAll(TOKEN)) {
    const span = document.createElement("span");
    span.className = Object.keys(TOKENS).find((kind) => match.groups[kind]);
    span.textContent = match[0];
    yield text.slice(done, match.index);
    yield span;
    done = match.index + match[0].length;
  }
  yield `${text.slice(done)}\n`;
}

export default function ({ parentElement, data, setTriggerValue }) {
  const area = parentElement.querySelector("textarea");
  const paint = () => parentElement.querySelector("pre").replaceChildren(...coloured(area.value));
  const run = () => setTriggerValue("run", area.value);
  if (area.dataset.given !== data) area.value = area.dataset.given = data;
  area.oninput = paint;
  area.onkeydown = (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) run();
  };
  parentElement.querySelector("button").onclick = run;
  paint();
}
