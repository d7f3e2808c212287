// The axes of a figure that is zoomed or fitted to the window. A range is in warped values, as in Ruler.

const DAY = 86400;
const TIME_STEPS = [0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10800, 21600, 43200,
  ...[1, 2, 7, 14, 28, 91, 182, 364].map(days => days * DAY)];

const warp = (axis, value) =>
  axis.scale === "log" ? Math.log10(Math.max(value, 10 ** -axis.decimals)) : axis.scale === "compressed" ? Math.asinh(value) : value;
const unwarp = (axis, value) => (axis.scale === "log" ? 10 ** value : axis.scale === "compressed" ? Math.sinh(value) : value);
const share = ([from, to], value) => (value - from) / (to - from);
const along = ([from, to], part) => from + part * (to - from);
const plain = value =>
  (value && Math.abs(value) < 1e-4 ? (+value.toPrecision(6)).toExponential() : String(+value.toPrecision(12))).replaceAll("-", "−");

function multiples(step, low, high) {
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.max(0, Math.floor(high / step) - first + 1) }, (_, i) => (first + i) * step);
}

/** About `count` ticks, each a value with its label and perhaps a second line. */
function ticksOf(axis, range, count) {
  const [low, high] = range.map(end => unwarp(axis, end));
  const within = value => value >= low && value <= high;
  const shortest = (high - low) / count;
  if (axis.categories.length) {
    return axis.categories.map((name, i) => [-i, name]).filter(([value]) => within(value));
  }
  if (axis.scale === "time") {
    const step = TIME_STEPS.find(seconds => seconds >= shortest) ?? 364 * DAY * Math.ceil(shortest / (364 * DAY));
    return multiples(step, low, high).map((value, i) => {
      const [day, clock] = calendar(value).split("T");
      return step >= DAY ? [value, day]
        : [value, clock.slice(0, step >= 60 ? 5 : step >= 1 ? 8 : 10), i && calendar(value - step).startsWith(day) ? "" : day];
    });
  }
  const decades = multiples(1, axis.scale === "log" ? -30 : high - low > 1000 ? 1 : 0, 30).map(power => 10 ** power);
  const powers = digits => [0, ...decades.flatMap(decade => digits.flatMap(d => [d * decade, -d * decade]))].filter(within);
  let values = axis.scale === "linear" ? [] : powers([1]).length > 2 ? powers([1]) : powers([1, 2, 5]);
  if (values.length < 3) {
    const step = [1, 2, 5, 10].map(digit => digit * 10 ** Math.floor(Math.log10(shortest))).find(size => size >= shortest);
    values = multiples(Math.max(step, axis.decimals ? 0 : 1), low, high);
  }
  return values.map(value => [value, plain(value)]);
}

function addSvg(parent, name, attributes, text = "") {
  const element = parent.appendChild(document.createElementNS("http://www.w3.org/2000/svg", name));
  Object.entries(attributes).forEach(entry => element.setAttribute(...entry));
  element.textContent = text;
  return element;
}

function drawAxes(group, plot, view, { left, width, height }) {
  const time = plot.x.scale === "time";
  const middle = { "text-anchor": "middle" };
  let grid = "";
  for (const [value, ...lines] of ticksOf(plot.x, view.x, width / (time ? 80 : 50))) {
    const x = Math.round(width * share(view.x, warp(plot.x, value)));
    grid += `M${x} 0v${height + 4}`;
    lines.forEach((line, i) => addSvg(group, "text", { x, y: height + 16 + 14 * i, ...middle }, line));
  }
  for (const [value, label] of ticksOf(plot.y, view.y, height / (plot.kind === "map" ? 50 : 28))) {
    const y = Math.round(height * (1 - share(view.y, warp(plot.y, value))));
    grid += `M-4 ${y}H${width}`;
    addSvg(group, "text", { x: -7, y: y + 4, "text-anchor": "end", class: "y" }, label);
  }
  addSvg(group, "path", { d: grid, stroke: "#e6e6e6", "shape-rendering": "crispEdges" });
  addSvg(group, "path", { d: `M0 0V${height}H${width}`, stroke: "#000", fill: "none", "shape-rendering": "crispEdges" });
  addSvg(group, "text", { x: width / 2, y: height + (time ? 46 : 34), ...middle }, plot.x.label);
  addSvg(group, "text", { x: -height / 2, y: 12 - left, transform: "rotate(-90)", ...middle }, plot.y.label);
}

/** A value as the hover shows it. */
function reading(axis, value) {
  return axis.categories.length ? axis.categories[Math.abs(Math.round(value))]
    : axis.scale === "time" ? calendar(value).replace("T", " ").replace(".00", "") : `${plain(value)} ${axis.unit}`.trim();
}
