// Reloads the page when a newer one has been written, and keeps the reader's place.
"use strict";

const POLL_MILLISECONDS = 100;
const { revision, signal } = document.currentScript.dataset;
const folds = () => [...document.querySelectorAll("details")];
const foldName = (fold) => fold.firstElementChild.textContent.replace(/ \(\d+\)$/, "");
let leaving = false;

// The signal's script calls this.
function heard(newest, busy) {
  document.querySelector(".busy").hidden = !busy;
  if (newest > Number(revision) && !leaving) {
    leaving = true;
    const open = Object.fromEntries(folds().map((fold) => [foldName(fold), fold.open]));
    history.replaceState({ x: scrollX, y: scrollY, open }, "");
    history.scrollRestoration = "manual";
    location.reload();
  }
}

function poll() {
  const script = Object.assign(document.createElement("script"), { src: `${signal}?${Date.now()}` });
  script.onload = script.onerror = () => {
    script.remove();
    setTimeout(poll, POLL_MILLISECONDS);
  };
  document.head.append(script);
}

addEventListener("DOMContentLoaded", () => {
  const place = history.state;
  if (place) {
    folds().forEach((fold) => (fold.open = place.open[foldName(fold)] ?? fold.open));
    // The new page may be shorter.
    document.body.style.minHeight = `${place.y + innerHeight}px`;
    scrollTo(place.x, place.y);
    history.replaceState(null, "");
    history.scrollRestoration = "auto";
  }
  poll();
});
