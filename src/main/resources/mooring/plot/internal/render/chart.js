/**
 * Draws what WebChart.java describes, as SVG that fits its box. All text goes in as text nodes.
 *
 * @typedef {{label: string, low: number, high: number, log: boolean, perYear: number, names: string[]}} Axis
 * @typedef {{kind: string, label: string, legend: string, hue: string, place: number, peers: number, step: number,
 *   x: number[], rows: number[][], xEdges: number[], yEdges: number[], low: number, high: number, colours: string[]}} Mark
 * @typedef {{title: string, dated: boolean, x: Axis, y: Axis, marks: Mark[]}} Panel
 * @typedef {{title: string, caption: string, simulated: boolean, columns: number, width: number, oneLegend: boolean,
 *   panels: Panel[]}} Frame
 * @typedef {Axis & {at: (value: number) => number, valueAt: (pixel: number) => number}} Scale
 * @param {HTMLElement} host
 * @param {{frames: Frame[], labels: string[], start: number, style: string}} chart
 */
function mooringChart(host, chart) {
  const SHAPES = ["m-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0", "m0-4l4 4-4 4-4-4z", "m0-4l4 7h-8z", "m-3-3h6v6h-6z", "m0 4l4-7h-8z"];
  const BACKDROPS = ["SHADE", "TEXT", "HORIZONTAL", "VERTICAL"];
  const LETTER = 7.3;
  /** @type {Set<string>} */
  const hidden = new Set();
  /** @type {Map<string, number[]>} */
  const zooms = new Map();
  let position = chart.start;

  /** @type {(parent: Element, tag: string, attributes?: Object<string, string | number>, text?: string) => any} */
  const add = (parent, tag, attributes = {}, text = "") => {
    const svg = ["svg", "path", "text"].includes(tag);
    const node = document.createElementNS("http://www.w3.org/" + (svg ? "2000/svg" : "1999/xhtml"), tag);
    Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, String(value)));
    node.textContent = text;
    return parent.appendChild(node);
  };
  /** @type {(parent: Element, style: string, text?: string) => HTMLElement} */
  const div = (parent, style, text) => add(parent, "div", { class: style }, text);
  /** @type {(value: number, digits?: number) => string} */
  const number = (value, digits = 4) =>
    String(+value.toPrecision(Math.max(digits, Math.min(15, Math.trunc(Math.abs(value)).toString().length + 2)))).replace(/^-/, "−");

  /** @type {(axis: Axis, value: number) => string} */
  const name = (axis, value) => {
    const month = Math.floor(value * 12 + 0.01), year = Math.floor(month / 12);
    if (axis.perYear === 4) return year + "Q" + (Math.floor((month % 12) / 3) + 1);
    if (axis.perYear) return year + "-" + String((month % 12) + 1).padStart(2, "0");
    return axis.names[Math.round(value)] ?? number(value);
  };

  /** @type {(axis: Axis, from: number, to: number) => Scale} */
  const scale = (axis, from, to) => {
    const stretch = axis.log ? Math.log : Number, unstretch = axis.log ? Math.exp : Number;
    const origin = stretch(axis.low), unit = (to - from) / (stretch(axis.high) - origin);
    return {
      ...axis,
      at: (value) => (value === null ? NaN : Math.round(10 * (from + (stretch(value) - origin) * unit)) / 10),
      valueAt: (pixel) => unstretch(origin + (pixel - from) / unit),
    };
  };

  /** @type {(axis: Axis, most: number) => [number, string][]} */
  const ticks = (axis, most) => {
    const { low, high } = axis, decades = axis.log && high / low > 30;
    if (axis.names.length) return axis.names.map((text, at) => [at, text]);
    const [from, to] = decades ? [Math.log10(low), Math.log10(high)] : [low, high];
    const least = (to - from) / most, power = 10 ** Math.floor(Math.log10(least));
    const periods = axis.perYear > 0 && least < 0.4;
    const steps = periods ? [1 / axis.perYear, 0.25, 0.5, 1] : [1, 2, 5, 10].map((digit) => digit * power);
    const step = Math.max(steps.find((size) => size >= least * (periods ? 1.4 : 1)) ?? 1, decades || (axis.perYear && !periods) ? 1 : 0);
    const first = Math.ceil(from / step - 1e-9), length = Math.floor(to / step + 1e-9) - first + 1;
    return Array.from({ length }, (_, i) => (decades ? 10 ** ((first + i) * step) : (first + i) * step))
      .map((at) => [at, periods ? name(axis, at) : number(at, 12)]);
  };

  /** Paints one mark. @type {(svg: Element, mark: Mark, across: Scale, up: Scale) => void} */
  const paint = (svg, mark, across, up) => {
    const ink = `var(--${mark.hue})`, x = mark.x.map(across.at), rows = mark.rows.map((row) => row.map(up.at));
    const y = rows[rows.length >> 1], top = up.at(up.high), foot = up.at(up.low), zero = up.log ? foot : up.at(0);
    const shown = x.map((_, i) => i).filter((i) => isFinite(x[i] + y[i]));
    /** @type {number[][]} */
    const runs = [];
    shown.forEach((i, n) => (shown[n - 1] === i - 1 ? runs[runs.length - 1].push(i) : runs.push([i])));
    /** @type {(d: string, opacity?: number, colour?: string) => void} */
    const fill = (d, opacity = 1, colour = ink) => add(svg, "path", { d, style: `fill:${colour};opacity:${opacity}` });
    /** @type {(d: string, width: number, more?: string) => void} */
    const stroke = (d, width, more = "stroke-linecap:round") =>
      add(svg, "path", { d, style: `fill:none;stroke:${ink};stroke-width:${width};stroke-linejoin:round;${more}` });
    /** @type {(run: number[], row: number[]) => string} */
    const through = (run, row) => run.map((i) => x[i] + " " + (isFinite(row[i]) ? row[i] : foot)).join("L");
    /** @type {(lower: number[], upper: number[], opacity: number) => void} */
    const band = (lower, upper, opacity) =>
      fill(runs.map((run) => `M${through(run, lower)}L${through([...run].reverse(), upper)}Z`).join(""), opacity);
    /** @type {(left: number, right: number, from: number, to: number) => string} */
    const box = (left, right, from, to) => `M${left} ${from}H${right}V${to}H${left}Z`;
    const line = runs.map((run) => "M" + through(run, y) + (run.length > 1 ? "" : SHAPES[0])).join("");
    const share = (mark.place + 0.5) / mark.peers - 0.5, grouped = mark.kind === "BARS";
    const dashes = mark.label ? "stroke-dasharray:3 3" : "opacity:0.6";

    if (mark.kind === "BAND") band(rows[0], rows[2], 0.22);
    if (mark.kind === "FAN") band(rows[0], rows[4], 0.18), band(rows[1], rows[3], 0.26);
    if (mark.kind === "DENSITY") band(y.map(() => zero), y, 0.16);
    if (["LINE", "FAN", "DENSITY"].includes(mark.kind)) stroke(line, 2);
    if (mark.kind === "DASHED") stroke(line, 2, "stroke-dasharray:7 4");
    if (mark.kind === "THIN") stroke(line, 1.1, "opacity:" + (mark.peers > 5 ? 0.55 : 0.85));
    if (mark.kind === "HORIZONTAL" && isFinite(y[0])) stroke(`M0 ${y[0]}H${across.at(across.high)}`, 1.3, dashes);
    if (mark.kind === "VERTICAL" && isFinite(x[0])) stroke(`M${x[0]} ${top}V${foot}`, 1.3, dashes);
    if (mark.kind === "SHADE") fill(x.map((left, i) => (i % 2 ? "" : box(left, x[i + 1], top, foot))).join(""), 0.2);
    if (mark.kind === "DOTS") {
      const size = shown.length > 30 && Math.abs(x[shown[shown.length - 1]] - x[shown[0]]) < 4 * shown.length ? 0.6 : 1;
      const dots = shown.map((i) => `M${x[i] / size} ${y[i] / size}${SHAPES[mark.place % SHAPES.length]}`).join("");
      add(svg, "path", { d: dots, transform: `scale(${size})`, style: "fill:" + ink });
    }
    if (mark.kind === "INTERVALS") {
      const aside = mark.x.map((at) => across.at(at + 0.4 * mark.step * share));
      const whole = shown.filter((i) => isFinite(rows[0][i] + rows[2][i]));
      stroke(whole.map((i) => `M${aside[i]} ${rows[0][i]}V${rows[2][i]}`).join(""), 1.6);
      fill(shown.map((i) => `M${aside[i]} ${y[i]}${SHAPES[0]}`).join(""));
    }
    if (grouped || mark.kind === "HISTOGRAM") {
      const half = (mark.step * (grouped ? 0.8 / mark.peers : 0.94)) / 2, aside = grouped ? 0.8 * mark.step * share : 0;
      const bars = shown.map((i) => box(across.at(mark.x[i] + aside - half), across.at(mark.x[i] + aside + half), zero, y[i]));
      fill(bars.join(""), grouped ? 1 : 0.45);
    }
    if (mark.kind === "TEXT" && shown.length && x[0] >= 0 && x[0] <= across.at(across.high)) {
      const half = (LETTER * mark.label.length) / 2, centre = Math.max(half, Math.min(across.at(across.high) - half, x[0]));
      add(svg, "text", { x: centre, y: Math.max(12, y[0] - 8), "text-anchor": "middle", style: "fill:" + ink }, mark.label);
    }
    if (mark.kind === "HEAT") {
      const xs = mark.xEdges.map(across.at), ys = mark.yEdges.map(up.at), last = mark.colours.length - 1;
      const tiles = mark.colours.map(() => "");
      mark.rows.slice(1).forEach((row, j) => row.forEach((value, i) => {
        const level = Math.max(0, Math.min(last, Math.floor(((last + 1) * (value - mark.low)) / (mark.high - mark.low))));
        if (value !== null) tiles[level] += box(xs[i], xs[i + 1], ys[j], ys[j + 1]);
      }));
      tiles.forEach((d, level) => add(svg, "path", { d, fill: mark.colours[level], "shape-rendering": "crispEdges" }));
    }
  };

  /** A button for each label, which switches its marks off and on. @type {(parent: Element, panels: Panel[]) => void} */
  const legend = (parent, panels) => {
    const keys = div(parent, "mc-legend"), unit = { label: "", low: 0, high: 1, log: false, perYear: 0, names: [] };
    const marks = panels.flatMap((panel) => panel.marks).filter((m) => m.label && m.x.length && !["HEAT", "TEXT"].includes(m.kind));
    for (const label of new Set(marks.map((mark) => mark.label))) {
      const same = marks.filter((mark) => mark.label === label), mark = same[0];
      const button = add(keys, "button", { "aria-pressed": String(!hidden.has(label)) });
      const x = ["DOTS", "INTERVALS", "VERTICAL", "BARS", "HISTOGRAM"].includes(mark.kind) ? [0.5] : [0, 1];
      const rows = mark.rows.map((_, row) => x.map(() => (mark.rows.length > 1 ? row / (mark.rows.length - 1) : 0.55)));
      const sample = { ...mark, x, rows, step: 1, peers: 1, place: mark.kind === "DOTS" ? mark.place : 0 };
      paint(add(button, "svg", { width: 26, height: 14 }), sample, scale(unit, 0, 26), scale(unit, 14, 0));
      button.append(same.map((other) => other.legend).sort().pop());
      button.onclick = () => {
        const place = [...root.querySelectorAll("button")].indexOf(button);
        hidden.delete(label) || hidden.add(label);
        draw();
        root.querySelectorAll("button")[place].focus();
      };
    }
  };

  /** The vertical axis that holds what is in view. @type {(axis: Axis, marks: Mark[], across: Axis) => Axis} */
  const refitted = (axis, marks, across) => {
    const values = marks.flatMap((mark) => mark.rows.flatMap((row) =>
      row.filter((v, i) => v !== null && (v > 0 || !axis.log) && mark.x[i] >= across.low && mark.x[i] <= across.high)));
    if (!axis.log && marks.some((mark) => ["BARS", "HISTOGRAM", "DENSITY"].includes(mark.kind))) values.push(0);
    const low = values.reduce((a, b) => Math.min(a, b), Infinity), high = values.reduce((a, b) => Math.max(a, b), -Infinity);
    if (!(low < high) || marks.some((mark) => mark.kind === "HEAT")) return axis;
    const tight = scale({ ...axis, low, high }, 0, 100);
    return { ...axis, low: Math.max(axis.low, tight.valueAt(-5)), high: Math.min(axis.high, tight.valueAt(105)) };
  };

  /** The place nearest the pointer, and its values. @type {(marks: Mark[], across: Scale, up: Scale, px: number, py: number, dated: boolean) => [number, string[]]} */
  const reading = (marks, across, up, px, py, dated) => {
    /** @type {(distances: number[]) => number} */
    const nearest = (distances) => distances.reduce((best, d, i) => (d < (distances[best] ?? Infinity) ? i : best), -1);
    const found = marks.filter((m) => !BACKDROPS.includes(m.kind) && (m.label || m.kind !== "THIN" || marks.length === 1)).map((mark) => {
      const level = mark.kind === "HEAT" ? nearest(mark.rows[0].map((value) => Math.abs(up.at(value) - py))) : -1;
      const y = mark.rows[level < 0 ? mark.rows.length >> 1 : level + 1], scattered = mark.kind === "DOTS" && !dated;
      const distances = mark.x.map((at, i) => (y[i] === null || at < across.low || at > across.high ? NaN
        : Math.hypot(across.at(at) - px, scattered ? up.at(y[i]) - py : 0)));
      const i = nearest(distances);
      if (i < 0) return { at: NaN, distance: NaN, text: "" };
      const ends = [mark.rows[0][i], mark.rows[mark.rows.length - 1][i]];
      const more = level >= 0 ? ` at ${number(mark.rows[0][level])} ${up.label}`
        : mark.rows.length > 1 && ends.every(Number.isFinite) ? ` (${number(ends[0])} to ${number(ends[1])})` : "";
      const text = (mark.label ? mark.label + ": " : "") + (mark.kind === "BAND" ? more.slice(2, -1) : number(y[i]) + more);
      return { at: mark.x[i], distance: distances[i], text };
    });
    const at = found[nearest(found.map((point) => point.distance))]?.at ?? NaN;
    const here = found.filter((point) => Math.abs(across.at(point.at) - across.at(at)) <= (dated ? 0 : 2));
    return [at, [name(across, at), ...here.slice(0, 10).map((point) => point.text)]];
  };

  /** @type {(cell: HTMLElement, panel: Panel, key: string, width: number, height: number) => void} */
  const axes = (cell, panel, key, width, height) => {
    const marks = panel.marks.filter((mark) => !hidden.has(mark.label)), zoom = zooms.get(key);
    const xAxis = zoom ? { ...panel.x, low: zoom[0], high: zoom[1] } : panel.x;
    const up = scale(zoom || marks.length < panel.marks.length ? refitted(panel.y, marks, xAxis) : panel.y, height, 0);
    const yTicks = ticks(up, Math.max(5, height / 36)), left = Math.max(40, ...yTicks.map(([, text]) => 10 + LETTER * text.length));
    const length = width - left - 16, across = scale(xAxis, 0, length), xTicks = ticks(across, Math.max(3, Math.min(11, length / 52)));
    const longest = LETTER * Math.max(0, ...xAxis.names.map((text) => text.length)), upright = longest > length / xTicks.length;
    const svg = add(cell, "svg", { class: "mc-axes", width, height: height + 30 + (upright ? longest - 10 : 0), role: "img",
      "aria-label": panel.title || panel.y.label });
    /** @type {(d: string, opacity: number) => SVGElement} */
    const rule = (d, opacity) => add(svg, "path", { d, stroke: "currentColor", fill: "currentColor", opacity });
    for (const [at, text] of yTicks) {
      rule(`M${left} ${8 + up.at(at)}h${length}`, 0.13);
      add(svg, "text", { x: left - 6, y: 12 + up.at(at), "text-anchor": "end" }, text);
    }
    rule(`M${left} ${height + 8}h${length}` + xTicks.map(([at]) => `M${left + across.at(at)} ${height + 8}v4`).join(""), 0.6);
    for (const [at, text] of xTicks) {
      const transform = `translate(${left + across.at(at)} ${height + 26})` + (upright ? "translate(4 -10)rotate(-90)" : "");
      add(svg, "text", { transform, "text-anchor": upright ? "end" : "middle" }, text);
    }
    const inside = add(svg, "svg", { x: left, y: 8, width: length, height, style: "overflow:hidden" });
    marks.forEach((mark) => paint(inside, mark, across, up));

    const cursor = rule("", 0.25), tip = Object.assign(div(cell, "mc-tip"), { hidden: true });
    let pressed = NaN;
    /** @type {(event: PointerEvent) => number} */
    const pixel = (event) => Math.max(0, Math.min(length, event.clientX - svg.getBoundingClientRect().left - left));
    svg.onpointermove = (/** @type {PointerEvent} */ event) => {
      const px = pixel(event), [at, lines] = reading(marks, across, up, px, event.clientY - svg.getBoundingClientRect().top - 8, panel.dated);
      tip.hidden = isNaN(at);
      if (tip.hidden) return;
      const [from, to] = isNaN(pressed) ? [across.at(at), across.at(at)] : [pressed, px];
      cursor.setAttribute("d", `M${left + from} 8H${left + to}v${height}H${left + from}Z`);
      tip.textContent = lines.join("\n");
      tip.style.cssText = `top:${event.clientY - cell.getBoundingClientRect().top + 14}px;`
        + (px < length / 2 ? `left:${Math.min(0.38 * width, left + px + 12)}px` : `right:${Math.min(0.38 * width, length - px + 28)}px`);
    };
    svg.onpointerdown = (/** @type {PointerEvent} */ event) => {
      svg.onpointermove(event);
      if (event.button === 0 && !xAxis.names.length) (pressed = pixel(event)), svg.setPointerCapture(event.pointerId);
    };
    svg.onpointerup = (/** @type {PointerEvent} */ event) => {
      const ends = [pressed, pixel(event)].sort((a, b) => a - b);
      pressed = NaN;
      if (ends[1] - ends[0] > 8) zooms.set(key, ends.map(across.valueAt)), draw();
    };
    svg.onpointerleave = (/** @type {PointerEvent} */ event) => {
      pressed = NaN;
      if (event.pointerType !== "touch") (tip.hidden = true), cursor.setAttribute("d", "");
    };
  };

  /** @type {() => void} */
  const draw = () => {
    const frame = chart.frames[position], width = Math.min(root.clientWidth, frame.width);
    const columns = Math.max(1, Math.min(frame.columns, Math.floor(width / 215))), cellWidth = (width + 18) / columns - 18;
    const rows = Math.ceil(frame.panels.length / frame.columns);
    const height = Math.round(Math.max(130, Math.min(rows === 1 ? 360 : rows === 2 ? 220 : 165, 0.62 * cellWidth)));
    if (width < 100) return;
    root.classList.toggle("mc-dark", Number(getComputedStyle(root).color.match(/\d+/)?.[0]) > 140);
    body.replaceChildren();
    if (frame.simulated) div(body, "mc-badge", "SIMULATED DATA");
    div(body, "mc-title", frame.title);
    if (frame.oneLegend) legend(body, frame.panels);
    const grid = div(body, "mc-grid");
    grid.style.gridTemplateColumns = `repeat(${columns}, ${cellWidth}px)`;
    frame.panels.forEach((panel, index) => {
      const cell = div(grid, "mc-panel");
      div(cell, "mc-heading", panel.title);
      if (!frame.oneLegend) legend(cell, [panel]);
      div(cell, "mc-soft", panel.y.label);
      axes(cell, panel, panel.dated ? "dates" : String(index), cellWidth, height);
      div(cell, "mc-soft mc-across", panel.x.label);
      for (const map of panel.marks.filter((mark) => mark.kind === "HEAT")) {
        const key = div(cell, "mc-soft mc-across", `${map.label}: ${number(map.low, 3)} `);
        add(key, "span", { style: `display:inline-block;width:110px;height:11px;background:linear-gradient(90deg,${map.colours})` });
        key.append(" " + number(map.high, 3));
      }
    });
    if (zooms.size) add(body, "button", { class: "mc-reset" }, "Zoom out").onclick = () => (zooms.clear(), draw());
    div(body, "mc-soft", frame.caption);
  };

  const still = /** @type {HTMLImageElement | null} */ (host.querySelector(".mc-still"));
  const numbers = /** @type {HTMLAnchorElement | null} */ (host.querySelector(".mc-files a"));
  if (still && numbers) numbers.before(add(host, "a", { href: still.src, download: numbers.download.replace(/csv$/, "svg") }, "Picture (SVG)"));
  const root = add(host, "div", { class: "mc tex2jax_ignore mathjax_ignore", style: `max-width:${chart.frames[0].width}px` });
  host.prepend(root);
  add(root, "style", {}, chart.style);
  const body = div(root, "");
  if (chart.labels.length) {
    const label = add(root, "label", { class: "mc-knob" });
    /* JupyterLab would otherwise take the arrow keys for itself. */
    const knob = add(label, "input", { type: "range", max: chart.labels.length - 1, value: position, "data-lm-suppress-shortcuts": "true" });
    const value = add(label, "span", {}, chart.labels[position]);
    knob.oninput = () => ((value.textContent = chart.labels[(position = +knob.value)]), draw());
  }
  let drawnAt = -1;
  const fit = () => root.clientWidth !== drawnAt && ((drawnAt = root.clientWidth), draw());
  new ResizeObserver(() => requestAnimationFrame(fit)).observe(root);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", draw);
  fit();
}
