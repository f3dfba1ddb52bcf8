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
  yield text.slice(done);
}

// One element for each line, which the style sheet numbers.
function lines(text) {
  return text.split("\n").map((line) => {
    const row = document.createElement("div");
    row.append(...coloured(line || " "));
    return row;
  });
}

const MOST_OFFERED = 8;

function completions(typed, terms) {
  const [prefix, start] = typed.toLowerCase().split(":");
  const own = terms.filter((term) => term.startsWith(`${prefix}:`) && term.toLowerCase().includes(start, prefix.length));
  if (own.includes(typed)) return [];
  const begins = (term) => term.toLowerCase().startsWith(typed.toLowerCase());
  return [...own.filter(begins), ...own.filter((term) => !begins(term))].slice(0, MOST_OFFERED);
}

// What was last typed, and the text that it began from. It lasts as long as the browser's tab.
const DRAFT = "railcause-draft";
const draft = () => JSON.parse(sessionStorage.getItem(DRAFT)) ?? {};
const keep = (text, from) => sessionStorage.setItem(DRAFT, JSON.stringify({ text, from }));

export default function ({ parentElement, data, setTriggerValue }) {
  const [area, copy, list] = ["textarea", "pre", "ul"].map((name) => parentElement.querySelector(name));
  const swap = parentElement.querySelector(".draft");
  const isEdited = () => area.value !== data.text;
  const paint = () => {
    copy.replaceChildren(...lines(area.value));
    swap.textContent = isEdited() ? "Set your changes aside" : "Bring back your draft";
    swap.hidden = !isEdited() && (!draft().text || draft().text === area.value);
  };
  const edited = () => (keep(area.value, data.text), paint());
  const before = () => area.value.slice(0, area.selectionStart);
  const typed = () => before().match(/(?<![\w?$<"'/#])\w+:[\w-]*$/)?.[0];
  const close = () => {
    list.hidden = true;
    area.removeAttribute("aria-activedescendant");
  };
  const run = () => {
    close();
    area.dataset.sent = area.value;
    if (isEdited()) keep(area.value, area.value);
    setTriggerValue("run", area.value);
  };
  const point = (item) => {
    for (const other of list.children) other.ariaSelected = String(other === item);
    area.setAttribute("aria-activedescendant", item.id);
  };
  const accept = (item) => {
    area.setRangeText(item.textContent, area.selectionStart - typed().length, area.selectionStart, "end");
    close();
    edited();
  };
  const offer = () => {
    const terms = typed() && !/prefix\s+\w+:$/i.test(before()) ? completions(typed(), data.terms) : [];
    if (!terms.length) return close();
    list.replaceChildren(...terms.map((term, place) => {
      const item = Object.assign(document.createElement("li"), { textContent: term, role: "option", id: `term-${place}` });
      item.onmousedown = (event) => (event.preventDefault(), accept(item));
      return item;
    }));
    const row = copy.children[before().split("\n").length - 1];
    list.style.top = `${row.offsetTop + row.offsetHeight}px`;
    list.hidden = false;
    point(list.firstChild);
  };

  // The text that was just run comes back, and must not undo what has been typed since.
  if (area.dataset.given !== data.text && area.dataset.sent !== data.text) {
    area.value = (draft().from === data.text && draft().text) || data.text;
    delete area.dataset.sent;
  }
  area.dataset.given = data.text;
  area.oninput = () => (edited(), offer());
  swap.onclick = (event) => {
    if (event.detail > 1) return;
    const [text, from] = isEdited() ? [area.value, null] : [draft().text, data.text];
    keep(text, from);
    area.value = from === null ? data.text : text;
    paint();
  };
  area.onblur = area.onclick = close;
  area.onkeydown = (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) return run();
    if (list.hidden) return;
    const item = list.querySelector("[aria-selected=true]");
    const act = {
      Enter: () => accept(item),
      Tab: () => accept(item),
      ArrowDown: () => point(item.nextSibling ?? list.firstChild),
      ArrowUp: () => point(item.previousSibling ?? list.lastChild),
      Escape: close,
    }[event.key];
    if (act) event.preventDefault();
    (act ?? close)();
  };
  parentElement.querySelector("button").onclick = run;
  paint();
}
