// Shows the values of the curves that are nearest to the cursor, for each figure that carries them in data-readout.
"use strict";

const MOST_SHOWN = 10;

function share(axis, value) {
  return axis.log ? Math.log(value / axis.low) / Math.log(axis.high / axis.low) : (value - axis.low) / (axis.high - axis.low);
}

function quantity(value, unit, decimals) {
  const plain = value === 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7);
  const text = decimals ? value.toFixed(decimals) : plain ? String(Number(value.toPrecision(6))) : value.toExponential(3);
  return text.replace(/^-(?=0\.0+$)/, "").replaceAll("-", "−") + (unit === "" || unit === "°" ? unit : " " + unit);
}

// The pixel of a point, and how far its x is from the cursor's.
function locate(plot, x, y, cursor) {
  const [left, top, width, height] = plot.frame;
  const up = Math.max(0, share(plot.y, y));
  if (!plot.polar) {
    const across = left + share(plot.x, x) * width;
    return { px: across, py: top + (1 - up) * height, miss: Math.abs(across - cursor.x) };
  }
  const [cx, cy, angle] = [left + width / 2, top + height / 2, (x * Math.PI) / 180];
  const miss = -Math.cos(angle - Math.atan2(cy - cursor.y, cursor.x - cx));
  return { px: cx + (up * width * Math.cos(angle)) / 2, py: cy - (up * height * Math.sin(angle)) / 2, miss };
}

function nearestPoints(plot, cursor) {
  const points = [];
  let xs;
  for (const curve of plot.curves) {
    xs = curve.x ?? xs;
    let best = null;
    curve.y.forEach((y, index) => {
      const place = y === null || xs[index] === null ? null : locate(plot, xs[index], y, cursor);
      if (place && Number.isFinite(place.px + place.py) && (!best || place.miss < best.miss)) {
        best = { ...place, curve, x: xs[index], y, distance: Math.hypot(place.px - cursor.x, place.py - cursor.y) };
      }
    });
    if (best) points.push(best);
  }
  return points;
}

function add(parent, tag, properties) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

function draw(parent, tag, attributes) {
  const element = parent.appendChild(document.createElementNS(parent.namespaceURI, tag));
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  return element;
}

function show(plot, points, box, marks) {
  const [left, top, width, height] = plot.frame;
  const ranked = [...points].sort((a, b) => a.distance - b.distance).slice(0, MOST_SHOWN);
  const nearest = ranked[0];
  const [x1, y1, y2] = plot.polar ? [left + width / 2, top + height / 2, nearest.py] : [nearest.px, top, top + height];
  draw(marks, "line", { x1, y1, x2: nearest.px, y2, stroke: "#566573", "stroke-width": 0.8 });
  add(box, "strong", { textContent: quantity(nearest.x, plot.x.unit) });
  for (const point of points.filter((each) => ranked.includes(each))) {
    draw(marks, "circle", { cx: point.px, cy: point.py, r: 4, fill: point.curve.colour, stroke: "#fff", "stroke-width": 1.5 });
    const row = add(box, "div", { className: point === nearest ? "nearest" : "" });
    const elsewhere = point.x === nearest.x ? "" : " at " + quantity(point.x, plot.x.unit);
    add(row, "i", {}).style.background = point.curve.colour;
    add(row, "span", { className: "name", textContent: point.curve.name });
    add(row, "span", { textContent: quantity(point.y, plot.y.unit, ["dB", "°", "%"].includes(plot.y.unit) ? 2 : 0) + elsewhere });
  }
}

for (const figure of document.querySelectorAll("figure[data-readout]")) {
  const svg = figure.querySelector("svg");
  const marks = draw(svg, "g", { "pointer-events": "none" });
  const box = add(figure, "div", { className: "readout", role: "tooltip", hidden: true });
  const plot = JSON.parse(figure.dataset.readout);
  const clear = () => {
    marks.replaceChildren();
    box.replaceChildren();
    box.hidden = true;
  };
  const follow = (event) => {
    clear();
    const cursor = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
    const [left, top, width, height] = plot.frame;
    const within = Math.abs(cursor.x - left - width / 2) < width / 2 + 12 && Math.abs(cursor.y - top - height / 2) < height / 2 + 12;
    const points = within ? nearestPoints(plot, cursor) : [];
    if (points.length === 0) return;
    show(plot, points, box, marks);
    box.hidden = false;
    const room = figure.getBoundingClientRect();
    const [x, y] = [event.clientX - room.left, event.clientY - room.top];
    box.style.left = Math.max(0, x + 18 + box.offsetWidth < room.width ? x + 18 : x - 18 - box.offsetWidth) + "px";
    box.style.top = Math.max(0, Math.min(y + 14, room.height - box.offsetHeight)) + "px";
  };
  svg.addEventListener("mousemove", follow);
  svg.addEventListener("mouseleave", clear);
}
