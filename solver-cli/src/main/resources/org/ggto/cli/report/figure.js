// Shows each figure's SVG at the window's width, and stretches its paths to zoom. Paper gets the SVG as it is.

const figures = [];

function addElement(parent, name, properties) {
  return parent.appendChild(Object.assign(document.createElement(name), properties));
}

class Figure {
  /** `group` lists the figures that zoom together, this one among them. */
  constructor(plot, group) {
    const element = document.getElementById(plot.id);
    const svg = svgOf(plot);
    const paper = addElement(element, "div", { className: "paper", innerHTML: svg });
    Object.assign(this, { plot, group, element, holder: element.querySelector(".chart"), hidden: new Set(), zoom: null });
    this.area = paper.querySelector(".area");
    this.toScale = plot.kind === "map" || plot.kind === "sky";
    element.querySelector("figcaption").textContent = paper.querySelector("desc").textContent;
    const button = (textContent, title, onclick) =>
      addElement(element.querySelector(".head"), "button", { textContent, title, onclick, className: textContent });
    this.reset = Object.assign(button("Reset", "Undo the zoom", () => this.zoomTo(null)), { hidden: true });
    button("SVG", "Save the figure", () => save(plot.id + ".svg", svg));
    button("PNG", "Save it as a picture", () => save(plot.id + ".png", pngOf(svg)));
    button("CSV", "Save its data", () => save(plot.id + ".csv", csvOf(plot)));
    this.tip = addElement(element, "div", { className: "tip", hidden: true });
    paper.querySelectorAll(".key").forEach(key => this.addToLegend(key));
    listen(this);
    group.push(this);
  }

  addToLegend(key) {
    const label = key.textContent;
    const button = addElement(this.element.querySelector(".legend"), "button", { title: "Hide or show", ariaPressed: true });
    addSvg(button, "svg", { width: 26, height: 12 }).append(key.firstChild.cloneNode(true));
    button.append(label);
    button.onclick = () => {
      button.ariaPressed = this.hidden.delete(label) || !this.hidden.add(label);
      this.show();
    };
  }

  shown() {
    return this.plot.series.filter(series => !this.hidden.has(series.label));
  }

  whole() {
    const ends = this.group.flatMap(figure => figure.plot.x.range);
    return { x: [Math.min(...ends), Math.max(...ends)], y: this.plot.y.range };
  }

  /** The vertical range of the lines between two x. */
  fitted([from, to]) {
    const { x, y } = this.plot;
    let [low, high] = [Infinity, -Infinity];
    for (const series of this.shown()) {
      series.y.forEach((value, i) => {
        if (value !== null && warp(x, series.x[i + 1] ?? series.x[i]) >= from && warp(x, series.x[i - 1] ?? series.x[i]) <= to) {
          [low, high] = [Math.min(low, warp(y, value)), Math.max(high, warp(y, value))];
        }
      });
    }
    const room = 0.08 * (high - low) || 1;
    return Number.isFinite(room) ? [low - room, high + room] : y.range;
  }

  layOut() {
    const { kind, x, y, width: drawnWidth, height: drawnHeight } = this.plot;
    const all = (this.width = this.holder.clientWidth);
    const longest = Math.max(0, ...y.categories.map(name => 8.2 * name.length + 12));
    const left = kind === "sky" ? 0 : Math.max(y.decimals > 6 ? 78 : 62, Math.min(all / 2, longest));
    const width = all - left - (kind === "sky" ? 0 : x.scale === "time" ? 34 : 14);
    const height = this.plot.tall ? (width * drawnHeight) / drawnWidth : drawnHeight;
    return { left, width, height, below: kind === "sky" ? 0 : x.scale === "time" ? 52 : 40 };
  }

  show() {
    const { plot } = this;
    const view = (this.view = { ...this.whole(), ...this.zoom });
    if (plot.kind === "lines" && (this.zoom || this.hidden.size)) {
      view.y = this.fitted(view.x);
    }
    const { left, width, height, below } = (this.box = this.layOut());
    this.holder.replaceChildren();
    const svg = addSvg(this.holder, "svg", { width: this.width, height: 8 + height + below });
    const group = addSvg(svg, "g", { transform: `translate(${left} 8)` });
    if (plot.kind !== "sky") {
      drawAxes(group, plot, view, this.box);
    }
    const area = this.area.cloneNode(true);
    const x = drawn => (width * share(view.x, along(plot.x.range, drawn / plot.width))).toFixed(1);
    const y = drawn => (height * (1 - share(view.y, along(plot.y.range, 1 - drawn / plot.height)))).toFixed(1);
    area.querySelectorAll("path").forEach(path => path.setAttribute("d",
      path.getAttribute("d").replace(/([ML])(-?[\d.]+) (-?[\d.]+)/g, (_, command, a, b) => command + x(a) + " " + y(b))));
    area.querySelectorAll("text").forEach(text =>
      Object.entries({ x, y }).forEach(([name, moved]) => text.setAttribute(name, moved(text.getAttribute(name)))));
    area.querySelectorAll("[data-series]").forEach(series => this.hidden.has(series.dataset.series) && series.remove());
    if (view.y !== plot.y.range) {
      area.querySelector(".beyond")?.remove();
    }
    Object.entries({ width, height }).forEach(entry => area.setAttribute(...entry));
    group.append(area);
    this.frame = addSvg(group, "rect", { width, height, fill: "none", class: "frame" });
    this.selection = addSvg(group, "path", { fill: "#0002" });
  }

  /** Shows part of the present view, given in shares of it, and stays within the whole. */
  zoomToShares(shares) {
    const whole = this.whole();
    const view = {};
    for (const name of ["x", "y"]) {
      const [from, to] = (shares[name] ?? [0, 1]).map(part => along(this.view[name], part));
      const [first, last] = whole[name];
      // The paths hold a hundredth of a pixel, so a deeper zoom would show their rounding.
      const length = Math.min(last - first, Math.max(to - from, (last - first) / 500));
      const start = Math.max(first, Math.min(last - length, (from + to - length) / 2));
      view[name] = length < (last - first) * 0.9999 ? [start, start + length] : whole[name];
    }
    const zoom = this.plot.kind === "lines" ? { x: view.x } : view;
    this.zoomTo(Object.keys(zoom).some(name => zoom[name] !== whole[name]) ? zoom : null);
  }

  zoomTo(zoom) {
    for (const figure of this.group) {
      figure.zoom = zoom;
      figure.reset.hidden = !zoom;
      figure.element.classList.toggle("zoomed", !!zoom);
      figure.show();
    }
  }

  /** Each line's value nearest to a place's x; of scattered points, the one nearest to it. */
  readings(place) {
    const { kind, x, y } = this.plot;
    const found = this.shown().map(series => series.y.reduce((best, value, i) => {
      const [across, up] = sharesOf(this.plot, this.view, series.x[i], value);
      const distance = Math.hypot((across - place.x) * this.box.width, kind === "lines" ? 0 : (up - place.y) * this.box.height);
      return value !== null && distance < best.distance ? { series, i, distance } : best;
    }, { distance: kind === "lines" ? 40 : 14 })).filter(best => best.series);
    const nearest = found.reduce((a, b) => (b.distance < a.distance ? b : a), found[0]);
    if (!nearest) {
      return [];
    }
    const margin = ({ series, i }) => (series.margin?.[i] ? ` ± ${series.margin[i]}` : "");
    const { series, i } = nearest;
    const tag = series.tag && (series.names[series.tag[i]] ?? reading({ scale: "time", categories: [] }, series.tag[i]));
    if (kind !== "lines") {
      return [series.label + (tag ? ", " + tag : ""), `${x.name}: ${reading(x, series.x[i])}${margin(nearest)}`,
        (y.name && y.name + ": ") + reading(y, series.y[i])];
    }
    return [(tag ? tag + ": " : "") + reading(x, series.x[i]), ...found.map(one =>
      `${one.series.label}: ${reading(y, one.series.y[one.i])}${margin(one)}`
        + (one.distance > nearest.distance + 2 ? ` (at ${reading(x, one.series.x[one.i])})` : ""))];
  }
}

function fitToWindow() {
  figures.filter(({ holder, width }) => holder.clientWidth > 0 && holder.clientWidth !== width).forEach(figure => figure.show());
}

addEventListener("DOMContentLoaded", () => {
  const overTime = [];
  figures.push(...readPlots().map(plot => new Figure(plot, plot.x.scale === "time" ? overTime : [])));
  fitToWindow();
  new ResizeObserver(() => requestAnimationFrame(fitToWindow)).observe(document.body);
});
