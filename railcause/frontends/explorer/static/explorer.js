// Follows the explorer's links without reloading, scrolls to the chosen quote, fits tables to a phone, and zooms the network.
if (!window.railcauseReady) {
  window.railcauseReady = true;
  let seeking = true; // until the reader takes over, keep the quote in view while the page settles
  let drag = null;
  let dragged = 0; // pixels since the button went down

  const seek = () => {
    if (!seeking) return;
    document.querySelector(".rc-chosen")?.scrollIntoView({ block: "nearest" });
    const chosen = document.querySelector(".rc-focus");
    const mark = chosen ?? document.querySelector(".rc-text mark[style]"); // else the first evidence of a factor
    if (!mark) return;
    const box = mark.closest(".rc-text");
    box.scrollTop = mark.offsetTop - box.clientHeight / 3;
    if (chosen) box.scrollIntoView({ block: "nearest" });
  };
  // Streamlit's diagram scrolls sideways on a narrow screen, so the keyboard must reach it.
  const reach = () => document.querySelector(".st-key-diagram [data-testid=stGraphVizChart]")?.setAttribute("tabindex", 0);
  // On a phone, the style sheet stacks the cells of a table that is too wide, each under its heading.
  // A table can outgrow its box with no change to the page, as when a font arrives, so sizes are watched too.
  const sizes = new ResizeObserver(() => requestAnimationFrame(stack));
  const watched = new WeakSet();
  const stack = () => {
    if (innerWidth > 640) return;
    for (const box of document.querySelectorAll(".rc-table:not(.rc-stacked)")) {
      if (!watched.has(box)) for (const part of [box, ...box.children]) sizes.observe(part);
      watched.add(box);
      if (box.scrollWidth <= box.clientWidth) continue;
      const headings = [...box.querySelectorAll("th")].map((th) => th.textContent.replace(/ [↑↓↕]$/, ""));
      for (const cell of box.querySelectorAll("td:not(.rc-passage)")) cell.dataset.heading = headings[cell.cellIndex];
      box.classList.add("rc-stacked");
    }
  };
  addEventListener("resize", stack);
  stack(); // the page may have been drawn before this script ran
  new MutationObserver(() => requestAnimationFrame(() => (stack(), seek(), reach()))).observe(document.body, { childList: true, subtree: true });
  // The second press of a double click is no wish to stay put.
  for (const name of ["wheel", "mousedown", "touchmove", "keydown"]) addEventListener(name, ({ detail }) => (seeking &&= detail > 1), true);
  addEventListener("popstate", () => (seeking = true));

  // An arrow is thin and others cross its number, so a click takes the words under it, else the nearest arrow.
  const linkInDiagram = ({ clientX: x, clientY: y }) => {
    const near = [...Array(9).keys()].flatMap((r) => [[r, 0], [-r, 0], [0, r], [0, -r]]);
    const parts = near.flatMap(([dx, dy]) => document.elementsFromPoint(x + dx, y + dy));
    const words = document.elementsFromPoint(x, y).find((part) => part.matches("svg a text"));
    return (words ?? parts.find((part) => part.matches("svg a *")))?.closest("a");
  };

  document.addEventListener("click", (event) => {
    const button = event.target.closest("[data-zoom]");
    if (button) return zoom(Number(button.dataset.zoom));
    const diagram = event.target.closest("[data-testid=stGraphVizChart]");
    const byPointer = diagram && event.detail > 0;
    const link = byPointer ? linkInDiagram(event) : event.target.closest(".rc-block a[href], [data-testid=stGraphVizChart] a");
    const href = link?.getAttribute("href") ?? link?.getAttribute("xlink:href");
    if (!href || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    if (byPointer && (dragged > 4 || event.detail > 1)) return;
    railcauseFollow(href, link.closest(".rc-tabs"));
  });

  // The server calls this too, after a click on a chart or a question.
  window.railcauseFollow = (href, isTab = false) => {
    const target = new URL(href, location.href);
    const staysInPlace = target.searchParams.has("at") || target.searchParams.has("part") || isTab;
    if (target.href !== location.href) history.pushState({}, "", target); // so that Back works after a double click
    dispatchEvent(new PopStateEvent("popstate"));
    if (staysInPlace) seek();
    else document.querySelector("[data-testid=stMain]").scrollTo(0, 0);
  };

  // By the second click of a double click, a write may be done and something else may lie under the pointer.
  let wrote = false;
  addEventListener("click", (event) => {
    if (event.detail < 2) wrote = Boolean(event.target.closest("[class*=st-key-write-] button"));
    else if (wrote) event.preventDefault(), event.stopImmediatePropagation();
  }, true);

  const drawing = () => document.querySelector(".st-key-network [data-testid=stGraphVizChart] svg");
  // A factor of 0 shows the whole network again.
  const zoom = (factor) => {
    const svg = drawing();
    svg.dataset.whole ??= svg.getAttribute("viewBox");
    const { x, y, width, height } = svg.viewBox.baseVal;
    const [w, h] = [width / factor, height / factor];
    svg.setAttribute("viewBox", factor ? [x + (width - w) / 2, y + (height - h) / 2, w, h].join(" ") : svg.dataset.whole);
  };
  addEventListener("wheel", (event) => {
    if (!event.ctrlKey || !drawing()?.contains(event.target)) return;
    event.preventDefault();
    zoom(Math.exp(-event.deltaY / 400));
  }, { passive: false });
  addEventListener("pointerdown", (event) => ((dragged = 0), (drag = drawing()?.contains(event.target) ? event : null)));
  addEventListener("pointerup", () => (drag = null));
  addEventListener("pointermove", (event) => {
    const svg = drag ? drawing() : null;
    if (!svg) return;
    svg.dataset.whole ??= svg.getAttribute("viewBox");
    dragged += Math.hypot(event.clientX - drag.clientX, event.clientY - drag.clientY);
    const scale = svg.getScreenCTM().a;
    svg.viewBox.baseVal.x -= (event.clientX - drag.clientX) / scale;
    svg.viewBox.baseVal.y -= (event.clientY - drag.clientY) / scale;
    drag = event;
  });
}
