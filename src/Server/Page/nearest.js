import { byId, html, show, table, tableRow } from "./dom.js";
import { inBothForms, QUANTITIES } from "./quantities.js";

const COLUMNS = ["bw_mm", "d_mm", "a_d", "rho_l_pct", "fc_mpa", "rho_w_pct"];
const GUIDE =
  "Laboratory tests from the models' training data. Their sizes differ from this beam's, so compare the stress V/(bw·d): " +
  "the chart above shows it times this beam's bw·d, with no size effect. Distance is in standard deviations of the inputs.";

/** The training tests most like the beam, under the beam's own values. */
export function showNearest(tests, beam, units) {
  if (tests.length === 0) {
    show(byId("nearest-tests"), html("p", { class: "hint" }, "The models were trained on no tests of this kind of beam."));
    return;
  }

  const inputs = tests.map((test) => inBothForms(test.inputs));
  const columns = COLUMNS.filter((key) => inputs.some((values) => values[key] > 0)).map((key) => QUANTITIES.get(key));
  const cells = (values) => columns.map(({ key, kind }) => (values[key] > 0 ? units.number(kind, values[key], 3) : "–"));
  const decimals = units.system === "si" ? 2 : 0;
  const rows = tests.map(({ id, series, v_test_kn: load, distance }, i) => {
    const stress = (1000 * load) / (inputs[i].bw_mm * inputs[i].d_mm);
    const measured = [html("b", {}, units.force(load)), stress > 0 ? units.fromApi("concrete", stress).toFixed(decimals) : "–"];
    return tableRow([series ? `${series}, no. ${id}` : id, ...measured, ...cells(inputs[i]), distance.toFixed(2)]);
  });
  const titles = [
    ["Test"],
    ["Measured V", units.symbol("force")],
    ["V/(bw·d)", units.symbol("concrete")],
    ...columns.map(({ symbol, kind }) => [symbol, units.symbol(kind)]),
    ["Distance"],
  ];
  const own = tableRow(["This beam", "", "", ...cells(inBothForms(beam)), ""], { class: "own" });
  show(
    byId("nearest-tests"),
    html("p", { class: "hint" }, GUIDE),
    html("section", { class: "scroll", tabindex: 0, "aria-label": "Table of the nearest tests" }, table(titles, [own, rows])),
  );
}
