import { latestOnly, Problem, post } from "./api.js";
import { byId, debounced, html, show, table, tableRow } from "./dom.js";
import { COLOURS, plot } from "./plot.js";
import { faultText, inFormWords, QUANTITIES } from "./quantities.js";
import { digits, parseNumber } from "./units.js";

const STEPS = 60;
const FIRST_SHOWN = ["best", "ec2-2004", "ec2-2023", "mc2010-2", "aci318-19"];

/** Capacity against one input, with the rest of the beam as it is typed. */
export class CurvePanel {
  isRangeTyped = false;
  run = latestOnly((error) => this.present(null, faultText(error, this.state.units)));

  constructor(models) {
    this.models = [...models].sort((first, second) => (second.id === "best") - (first.id === "best"));
    const box = ({ id, name }) =>
      html("label", {}, html("input", { type: "checkbox", value: id, checked: FIRST_SHOWN.includes(id) && "" }), ` ${name}`);
    show(byId("curve-models"), this.models.map(box));
    const redraw = debounced(() => this.draw());
    byId("curve").addEventListener("input", ({ target }) => {
      if (target.id) this.isRangeTyped = target.id !== "curve-input";
      redraw();
    });
    addEventListener("resize", () => this.present(this.drawn, byId("curve-error").textContent));
  }

  update(beam, basis, units) {
    const select = byId("curve-input");
    const keys = Object.keys(beam).filter((key) => typeof beam[key] === "number");
    const key = keys.includes(select.value) ? select.value : "d_mm";
    // A typed range means nothing for another input or in other units.
    if (key !== select.value || units !== this.state?.units) this.isRangeTyped = false;
    show(
      select,
      keys.map((value) => html("option", { value }, QUANTITIES.get(value).label)),
    );
    select.value = key;
    this.state = { beam, basis, units };
    this.draw();
  }

  range(here) {
    const ends = [byId("curve-from"), byId("curve-to")];
    if (!this.isRangeTyped) {
      const usual = here === 0 ? [0, 1] : [here / 2, 2 * here].sort((first, second) => first - second);
      for (const [i, end] of ends.entries()) end.value = digits(usual[i], 2);
    }
    const [from, to] = ends.map((end) => parseNumber(end.value));
    if (!(from < to)) throw new Problem("From and To must be numbers, and From the smaller.");
    return Array.from({ length: STEPS + 1 }, (_, i) => from + ((to - from) * i) / STEPS);
  }

  draw() {
    this.run(async (signal) => {
      const { beam, basis, units } = this.state;
      const { key, kind, label } = QUANTITIES.get(byId("curve-input").value);
      const chosen = this.models.filter((_, i) => byId("curve-models").children[i].control.checked);
      if (chosen.length === 0 || chosen.length > COLOURS.length) throw new Problem(`Choose from 1 to ${COLOURS.length} models.`);

      // One request for each model, so that a point's notes are that model's alone.
      const predict = async (id, xs) => {
        const beams = xs.map((x) => ({ ...beam, [key]: units.toApi(kind, x) }));
        return (await post("api/predict", { beams, basis, only: [id] }, signal)).predictions;
      };
      const here = units.fromApi(kind, beam[key]);
      const { xs, reason } = await possible(this.range(here), (tried) => predict(chosen[0].id, tried));
      const curves = await Promise.all(chosen.map(async (model, i) => curveOf(model, COLOURS[i], xs, await predict(model.id, xs), units)));
      const fixed = Object.keys(beam).filter((other) => other !== key && QUANTITIES.has(other));
      const caption = [
        `Held fixed: ${inFormWords(fixed.join(", "))}. A line is dashed where its model gives a warning; a band is a 90 % interval.`,
        reason && `Impossible beams are left out: ${faultText(reason, units)}`,
      ];
      const [xUnit, yUnit] = [units.symbol(kind), units.symbol("force")];
      const titles = { xTitle: xUnit ? `${label} (${xUnit})` : label, yTitle: `Shear capacity, ${basis} basis (${yUnit})` };
      signal.throwIfAborted();
      this.present({ curves, xs, here, ...titles, yUnit, caption: caption.join(" ") }, "");
    });
  }

  present(drawn, error) {
    this.drawn = drawn;
    byId("curve-error").textContent = error;
    const width = byId("curve-plot").clientWidth;
    show(byId("curve-plot"), drawn && [plot({ ...drawn, width }), html("p", { class: "hint" }, drawn.caption)]);
    show(byId("curve-values"), drawn && values(drawn));
  }
}

/** The values that give a possible beam, and why any other does not, as when d passes the height that was typed. */
async function possible(all, predict) {
  let xs = all;
  let reason;
  while (xs.length > 1) {
    try {
      await predict(xs);
      return { xs, reason };
    } catch (error) {
      if (error.index === undefined) throw error;
      reason = error;
      xs = error.index === 0 ? xs.slice(1) : xs.slice(0, error.index);
    }
  }
  throw Object.assign(reason, { message: `No beam in this range is possible: ${reason.message}` });
}

function curveOf({ id, name }, colour, xs, predictions, units) {
  const points = predictions.map((prediction, i) => {
    const force = (ending) => (prediction[id + ending] == null ? null : units.fromApi("force", prediction[id + ending]));
    return { x: xs[i], y: force("_kn"), lower: force("_lo_kn"), upper: force("_hi_kn"), isCautioned: prediction.notes !== "" };
  });
  return { name, colour, points };
}

function values({ curves, xs, xTitle, yUnit }) {
  const cell = ({ y, isCautioned }) => (y == null ? "–" : `${isCautioned ? "△ " : ""}${digits(y)}`);
  const rows = xs.map((x, i) => i % 4 === 0 && tableRow([digits(x), ...curves.map(({ points }) => cell(points[i]))]));
  return table([[xTitle], ...curves.map(({ name }) => [name, yUnit])], rows);
}
