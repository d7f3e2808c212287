// Zooming by mouse, keyboard and touch. A place is in shares of the plotting area, from its lower left corner.

const KEYS = {
  "+": [0.5, 0, 0], "=": [0.5, 0, 0], "-": [2, 0, 0],
  ArrowLeft: [1, -0.2, 0], ArrowRight: [1, 0.2, 0], ArrowUp: [1, 0, 0.2], ArrowDown: [1, 0, -0.2],
};

function listen(figure) {
  const { holder, tip } = figure;
  const fingers = new Map();
  let start = null;
  const placeOf = event => {
    const { left, bottom, width, height } = figure.frame.getBoundingClientRect();
    return { x: (event.clientX - left) / width, y: (bottom - event.clientY) / height };
  };

  /** Scales the view by a factor, so that what was at one place comes to another. Only maps change height too. */
  function move(factor, from, to) {
    const shares = (name, by) => [0, 1].map(end => from[name] + (end - to[name]) * by);
    figure.zoomToShares({ x: shares("x", factor), y: shares("y", figure.toScale ? factor : 1) });
  }

  /** What a drag has marked. A flat one keeps the vertical axis, and a map keeps its shape. */
  function marked(end) {
    const sizes = { x: Math.abs(end.x - start.x), y: Math.abs(end.y - start.y) };
    const shares = name => [-0.5, 0.5].map(side =>
      (start[name] + end[name]) / 2 + side * (figure.toScale ? Math.max(sizes.x, sizes.y) : sizes[name]));
    const flat = figure.plot.kind === "lines" || (!figure.toScale && sizes.y < 0.1);
    return sizes.x * figure.box.width < 6 ? null : { x: shares("x"), y: flat ? [0, 1] : shares("y") };
  }

  function showTip(event) {
    tip.textContent = figure.readings(placeOf(event)).join("\n");
    tip.hidden = !tip.textContent;
    const { left, top, width } = figure.element.getBoundingClientRect();
    const x = event.clientX - left;
    tip.style.left = Math.max(0, x + 14 + tip.offsetWidth < width ? x + 14 : x - 14 - tip.offsetWidth) + "px";
    tip.style.top = event.clientY - top + 14 + "px";
  }

  function moveFinger(event) {
    const before = [...fingers.values()];
    fingers.set(event.pointerId, placeOf(event));
    const after = [...fingers.values()];
    const middle = ([a, b = a]) => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
    const gap = ([a, b = a]) => Math.hypot((a.x - b.x) * figure.box.width, (a.y - b.y) * figure.box.height) || 1;
    tip.hidden = true;
    if (figure.zoom || after.length > 1) {
      move(gap(before) / gap(after), middle(before), middle(after));
    }
  }

  holder.tabIndex = 0;
  holder.ondblclick = () => figure.zoomTo(null);
  holder.onkeydown = event => {
    const step = KEYS[event.key];
    if (!event.ctrlKey && !event.metaKey && !event.altKey && (step || event.key === "0" || event.key === "Escape")) {
      event.preventDefault();
      step ? move(step[0], { x: 0.5 + step[1], y: 0.5 + step[2] }, { x: 0.5, y: 0.5 }) : figure.zoomTo(null);
    }
  };
  holder.onpointerdown = event => {
    holder.setPointerCapture(event.pointerId);
    if (event.pointerType === "touch") {
      fingers.set(event.pointerId, placeOf(event));
      showTip(event);
    } else if (event.button === 0) {
      start = placeOf(event);
    }
  };
  holder.onpointermove = event => {
    if (fingers.has(event.pointerId)) {
      return moveFinger(event);
    }
    const box = start && marked(placeOf(event));
    const [x, y] = box ? [box.x.map(part => part * figure.box.width), box.y.map(part => (1 - part) * figure.box.height)] : [];
    figure.selection.setAttribute("d", box ? `M${x[0]} ${y[0]}H${x[1]}V${y[1]}H${x[0]}` : "");
    showTip(event);
  };
  holder.onpointerup = holder.onpointercancel = event => {
    const box = start && event.type === "pointerup" && marked(placeOf(event));
    fingers.delete(event.pointerId);
    start = null;
    if (box) {
      figure.zoomToShares(box);
    }
  };
  holder.onpointerleave = event => (tip.hidden ||= event.pointerType !== "touch");
  holder.onblur = () => (tip.hidden = true);
}
