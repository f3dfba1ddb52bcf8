// Follows the explorer's links without reloading, scrolls to the chosen quote, and zooms the network.
if (!window.railcauseReady) {
  window.railcauseReady = true;
  let seeking = true; // until the reader takes over, keep the quote in view while the page settles
  let drag = null;

  const seek = () => {
    if (!seeking) return;
    const chosen = document.querySelector(".rc-focus");
    const mark = chosen ?? document.querySelector(".rc-text mark[style]"); // else the first evidence of a factor
    if (!mark) return;
    const box = mark.closest(".rc-text");
    box.scrollTop = mark.offsetTop - box.clientHeight / 3;
    if (chosen) box.scrollIntoView({ block: "nearest" });
  };
  // Streamlit's diagram scrolls sideways on a narrow screen, so the keyboard must reach it.
  const reach = () => document.querySelector(".st-key-diagram [data-testid=stGraphVizChart]")?.setAttribute("tabindex", 0);
  new MutationObserver(() => requestAnimationFrame(() => (seek(), reach()))).observe(document.body, { childList: true, subtree: true });
  for (const name of ["wheel", "pointerdown", "keydown"]) addEventListener(name, () => (seeking = false), true);
  addEventListener("popstate", () => (seeking = true));

  document.addEventListener("click", (event) => {
    const button = event.target.closest("[data-zoom]");
    if (button) return zoom(Number(button.dataset.zoom));
    const link = event.target.closest(".rc-block a[href], .st-key-network a");
    const href = link?.getAttribute("href") ?? link?.getAttribute("xlink:href");
    if (!href || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    const target = new URL(href, location.href);
    const staysInPlace = target.searchParams.has("at") || link.closest(".rc-tabs");
    history.pushState({}, "", target);
    dispatchEvent(new PopStateEvent("popstate"));
    if (staysInPlace) seek();
    else document.querySelector("[data-testid=stMain]").scrollTo(0, 0);
  });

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
  addEventListener("pointerdown", (event) => (drag = drawing()?.contains(event.target) ? event : null));
  addEventListener("pointerup", () => (drag = null));
  addEventListener("pointermove", (event) => {
    const svg = drag ? drawing() : null;
    if (!svg) return;
    svg.dataset.whole ??= svg.getAttribute("viewBox");
    const scale = svg.getScreenCTM().a;
    svg.viewBox.baseVal.x -= (event.clientX - drag.clientX) / scale;
    svg.viewBox.baseVal.y -= (event.clientY - drag.clientY) / scale;
    drag = event;
  });
}
