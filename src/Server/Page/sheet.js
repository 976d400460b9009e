import { byId, html, message, show } from "./dom.js";
import { inUsersUnits } from "./quantities.js";
import { digits } from "./units.js";

export const STANDINGS = {
  checked: "The equations agree with an independent public implementation.",
  thesis: "The equations come from a thesis only.",
  unverified: "The equations are recalled, and not checked against a source.",
  reconstructed: "Gaps in the source are filled by assumption.",
  trained: "A trained model has an interval and no design basis.",
};

const UNITS = "The sheet is in SI units; equations take N, mm and MPa.";

function line({ name, value, unit, meaning, expression, limit, default: isDefault }) {
  const amount = typeof value === "number" ? `${digits(value, 5)}${unit === "°" ? "" : " "}${unit}` : (value ?? "–");
  return html(
    "tr",
    {},
    html("th", { scope: "row" }, name),
    html("td", { class: "amount" }, amount),
    html(
      "td",
      { class: "meaning" },
      isDefault ? `${meaning} (default)` : meaning,
      expression && html("span", { class: "expression" }, ` = ${expression}`),
      limit && html("span", { class: "limit" }, `→ ${limit}`),
    ),
  );
}

const part = (title, lines) => [html("h3", {}, title), html("table", {}, html("tbody", {}, lines.map(line)))];

/** The steps in runs that share a clause. */
function parts(steps) {
  const starts = steps.flatMap((step, i) => (i === 0 || step.clause !== steps[i - 1].clause ? [i] : []));
  return starts.map((start, i) => part(steps[start].clause ?? "Calculation", steps.slice(start, starts[i + 1])));
}

function result({ results, basis, governing }, units) {
  const force = (value) => `${digits(value, 5)} kN${units.system === "si" ? "" : ` (${units.amount("force", value)})`}`;
  return html(
    "div",
    { class: "tile" },
    `Shear capacity, ${basis} basis`,
    html("b", {}, force(results.v_kn)),
    results.v_lo_kn != null && `90 % interval ${force(results.v_lo_kn)} to ${force(results.v_hi_kn)}`,
    governing && `Governed by ${governing}.`,
  );
}

export function openSheet(sheet, units) {
  const dialog = byId("sheet");
  show(
    dialog,
    html(
      "div",
      { class: "heading" },
      html("h2", { id: "sheet-title" }, sheet.title),
      html("button", { type: "button", class: "button print", onclick: () => print() }, "Print"),
      html("button", { type: "button", class: "button", autofocus: "", onclick: () => dialog.close() }, "Close"),
    ),
    result(sheet, units),
    sheet.notes.map((note) => message("warning", inUsersUnits(note, units))),
    html("p", { class: "hint" }, `Source: ${sheet.source}. ${STANDINGS[sheet.standing]} ${UNITS}`),
    part("Inputs", sheet.inputs),
    parts(sheet.steps),
  );
  dialog.showModal();
  dialog.scrollTop = 0;
}
