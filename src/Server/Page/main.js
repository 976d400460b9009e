import { latestOnly, post, request } from "./api.js";
import { showCapacities } from "./capacities.js";
import { CurvePanel } from "./curve.js";
import { byId, debounced } from "./dom.js";
import { BeamForm } from "./form.js";
import { showNearest } from "./nearest.js";
import { addExtra, faultText, QUANTITIES } from "./quantities.js";
import { drawSketch } from "./sketch.js";
import { UploadPanel } from "./upload.js";

const BASES = {
  mean: "Best estimates of the failure load: mean strength, no partial factors. Not for design.",
  design: "Design resistances: fck = fc − 8 MPa, and each code's recommended partial factors.",
};

const basis = () => document.querySelector("[name=basis]:checked").value;

function showFault(text) {
  byId("beam-error").textContent = text;
  document.body.classList.toggle("unanswered", text !== "");
}

function start({ models, limits }) {
  for (const column of models.flatMap((model) => model.extra_columns)) {
    if (!QUANTITIES.has(column.name)) addExtra(column);
  }
  const form = new BeamForm();
  const curve = new CurvePanel(models);
  const upload = new UploadPanel(limits, basis);
  const run = latestOnly((error) => {
    const text = faultText(error, form.units);
    showFault(text);
    form.markFault(error.field, text);
  });

  const sketch = () => drawSketch(form.values(), form.units, form.focusedKeys);
  const calculate = () =>
    run(async (signal) => {
      const [beam, units, chosen] = [form.beam(), form.units, basis()];
      const answer = await post("api/explain", { beam, basis: chosen }, signal);
      signal.throwIfAborted();
      showFault("");
      form.markFault();
      byId("basis-meaning").textContent = BASES[chosen];
      showCapacities(answer, beam, units);
      showNearest(answer.nearest_tests, beam, units);
      curve.update(beam, chosen, units);
    });

  for (const type of ["input", "focusin", "focusout"]) form.element.addEventListener(type, sketch);
  form.element.addEventListener("input", debounced(calculate));
  for (const choice of document.getElementsByName("basis")) {
    choice.addEventListener("change", () => {
      calculate();
      upload.send();
    });
  }
  byId("sheet").addEventListener("click", (event) => {
    const { left, right, top, bottom } = byId("sheet").getBoundingClientRect();
    const isOutside = event.x < left || event.x > right || event.y < top || event.y > bottom;
    if (event.target === byId("sheet") && isOutside) byId("sheet").close();
  });
  sketch();
  calculate();
}

try {
  start(await (await request("api/models")).json());
} catch (error) {
  showFault(error.message);
}
