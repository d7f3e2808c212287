// Fills the series' paths into a figure's SVG, as Drawing does for the figure's file, and to the same bytes.

/** A point's place in the plotting area, in shares of the ranges that it shows. */
function sharesOf(plot, view, x, y) {
  const turn = x * (Math.PI / 180);
  const [across, up] = plot.kind === "sky" ? [Math.sin(turn), Math.cos(turn)].map(part => (90 - y) * part) : [x, y];
  return [share(view.x, warp(plot.x, across)), share(view.y, warp(plot.y, up))];
}

function pathOf(plot, { x, y, margin }, kind, symbol) {
  const pixels = value => (Math.round(100 * Math.max(-1e6, Math.min(1e6, value))) / 100).toFixed(2);
  const point = (command, a, b) => {
    const [across, up] = sharesOf(plot, { x: plot.x.range, y: plot.y.range }, a, b);
    return `${command}${pixels(plot.width * across)} ${pixels(plot.height * (1 - up))}`;
  };
  const has = i => y[i] != null;
  const hasMargin = i => has(i) && margin[i] !== null;
  const level = i => plot.kind === "lines" && y[i] === y[i - 1] && y[i] === y[i + 1];
  const line = i => (has(i) && !level(i) ? point(has(i - 1) ? "L" : "M", x[i], y[i]) : "");
  const back = i => {
    let path = "";
    for (; hasMargin(i); i--) {
      path += point("L", x[i], y[i] - margin[i]);
    }
    return path;
  };
  const ring = () => multiples(3, 0, 360).map(azimuth => point(azimuth ? "L" : "M", azimuth, 0)).join("");
  const draw = {
    line,
    area: i => line(i) + (i === y.length - 1 ? ring() : ""),
    bars: i => (i ? point("L", x[i], y[i - 1]) : "") + line(i),
    symbols: i => (has(i) ? point("M", x[i], y[i]) + symbol : ""),
    lone: i => (has(i - 1) || has(i + 1) ? "" : draw.symbols(i)),
    margins: i => (hasMargin(i) ? point("M", x[i] - margin[i], y[i]) + point("L", x[i] + margin[i], y[i]) : ""),
    band: i => (hasMargin(i) ? point(hasMargin(i - 1) ? "L" : "M", x[i], y[i] + margin[i]) + (hasMargin(i + 1) ? "" : back(i)) : ""),
  };
  return y.map((_, i) => draw[kind](i)).join("");
}

function svgOf(plot) {
  const [head, ...groups] = document.getElementById("svg-" + plot.id).textContent.split(/(?=<g data-series=)/);
  return head + groups.map((group, i) => group.replace(/data-draw="(\w+) ?([^"]*)" d="/g,
    (start, kind, symbol) => start + pathOf(plot, plot.series[i], kind, symbol))).join("");
}
