// The figures' data, as FigureData wrote them, and the files that a reader can save.

/** A column holds whole numbers, each the step from the one before; null is a gap, and a pair is a step and its count. */
function decodeColumn({ decimals, steps }) {
  let sum = 0;
  return steps.flatMap(step => (Array.isArray(step) ? Array(step[1]).fill(step[0]) : [step]))
    .map(step => (step === null ? null : (sum += step) / 10 ** decimals));
}

function readPlots() {
  const plots = [...document.querySelectorAll("script[type$=json]")].map(script => JSON.parse(script.textContent));
  plots.flatMap(plot => [plot.x, plot.y]).forEach(axis => (axis.range = [axis.from, axis.to]));
  for (const series of plots.flatMap(plot => plot.series)) {
    for (const name of ["x", "y", "margin", "tag"]) {
      series[name] &&= decodeColumn(series[name]);
    }
  }
  return plots;
}

/** Times are calendar readings of GPS time, so they are formatted as UTC is: never in the reader's zone. */
const calendar = seconds => new Date(Math.round(seconds * 1000)).toISOString().slice(0, -2);

/** As CsvWriter has it, so that a spreadsheet takes no name for a formula. */
function textCell(text) {
  const safe = /^ *[=+\-@\t\r]/.test(text) ? "'" + text : text;
  return /[,";\0-\x1f]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** The same bytes as FigureData's file. */
function csvOf(plot) {
  const cell = (axis, value) => axis.categories.length ? textCell(axis.categories[Math.abs(Math.round(value))])
    : axis.scale === "time" ? calendar(value) : value.toFixed(axis.decimals);
  const [margins, tags] = ["margin", "tag"].map(name => plot.series.some(series => series[name]));
  const rows = plot.series.flatMap(({ label, x, y, margin, tag, names }) => y.flatMap((value, i) => value === null ? [] : [[
    textCell(label), cell(plot.x, x[i]), cell(plot.y, value),
    ...(margins ? [margin?.[i]?.toFixed((plot.kind === "lines" ? plot.y : plot.x).decimals)] : []),
    ...(tags ? [tag && (names.length ? textCell(names[tag[i]]) : calendar(tag[i]))] : []),
  ]]));
  return [plot.header, ...rows].map(row => row.join(",") + "\n").join("");
}

/** Three pixels to each of the drawing's: over 300 dots an inch on a page. */
async function pngOf(svg) {
  const image = Object.assign(new Image(), { src: "data:image/svg+xml," + encodeURIComponent(svg) });
  await image.decode();
  const canvas = new OffscreenCanvas(3 * image.width, 3 * image.height);
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

async function save(name, content) {
  const href = URL.createObjectURL(new Blob([await content], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { download: name, href }).click();
}
