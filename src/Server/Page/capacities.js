import { byId, html, message, show } from "./dom.js";
import { openSheet, STANDINGS } from "./sheet.js";
import { ticks } from "./units.js";

const isTrained = (sheet) => sheet.standing === "trained";
const hasValue = (sheet) => sheet.results.v_kn != null;
const notes = (sheet) => sheet.notes.map((note) => html("span", { class: "note" }, note));

function trainedTile(sheets, units) {
  const sheet = sheets.find(({ id }) => id === "best") ?? sheets[0];
  if (!sheet) return null;
  const { v_kn: value, v_lo_kn: lower, v_hi_kn: upper } = sheet.results;
  const unit = units.symbol("force");
  const interval = `90 % interval ${units.force(lower)} to ${units.force(upper)} ${unit}`;
  return html("div", { class: "tile trained" }, sheet.title, html("b", {}, `${units.force(value)} ${unit}`), interval, notes(sheet));
}

function formulaTile(sheets, units) {
  const values = sheets.filter((sheet) => sheet.notes.length === 0).map((sheet) => sheet.results.v_kn);
  if (values.length === 0) return html("div", { class: "tile" }, "Formulas", html("b", {}, "None in range"), "Each has a warning or does not apply.");
  const ends = new Set([Math.min(...values), Math.max(...values)].map(units.force));
  const range = html("b", {}, `${[...ends].join(" to ")} ${units.symbol("force")}`);
  return html("div", { class: "tile" }, "Formulas", range, `Lowest and highest of the ${values.length} without a warning`);
}

function row(sheet, scale, units) {
  const { v_kn: value, v_lo_kn: lower, v_hi_kn: upper } = sheet.results;
  const hasInterval = lower != null;
  const place = (kilonewtons) => scale.percent(units.fromApi("force", kilonewtons));
  const standing = !isTrained(sheet) && html("span", { class: "standing", title: STANDINGS[sheet.standing] }, ` ${sheet.standing}`);
  const kind = `row${isTrained(sheet) ? " trained" : ""}${sheet.notes.length > 0 ? " cautioned" : ""}`;
  return html(
    "button",
    { type: "button", class: kind, "data-model": sheet.id, "aria-haspopup": "dialog", onclick: () => openSheet(sheet, units) },
    html("span", { class: "label" }, html("span", { class: "name" }, sheet.title), standing, notes(sheet)),
    html(
      "span",
      { class: "track" },
      scale.ticks.map((tick) => html("span", { class: "grid", style: { left: scale.percent(tick) } })),
      hasInterval && html("span", { class: "interval", style: { left: place(lower), width: place(upper - lower) } }),
      html("span", { class: "dot", style: { left: place(value) } }),
    ),
    html(
      "span",
      { class: "amount" },
      html("b", {}, units.force(value)),
      html("span", { class: "unseen" }, ` ${units.symbol("force")} `),
      hasInterval && html("small", {}, `${units.number("force", lower, 3)}–${units.number("force", upper, 3)}`),
    ),
  );
}

function group(title, sheets, scale, units) {
  if (sheets.length === 0) return null;
  const labels = scale.ticks.map((tick) => html("span", { class: "tick", style: { left: scale.percent(tick) } }, tick));
  const unit = html("span", { class: "amount" }, html("b", {}, units.symbol("force")));
  const axis = html("div", { class: "row axis" }, html("h3", {}, title), html("span", { class: "track", "aria-hidden": "true" }, labels), unit);
  return [axis, sheets.map((sheet) => row(sheet, scale, units))];
}

function inapplicable(sheets) {
  if (sheets.length === 0) return null;
  const reasons = [...new Set(sheets.map((sheet) => sheet.notes[0]))];
  const titles = (reason) => sheets.filter((sheet) => sheet.notes[0] === reason).map((sheet) => sheet.title);
  const items = reasons.map((reason) => html("li", {}, html("b", {}, `${reason}: `), titles(reason).join("; ")));
  return [html("h3", {}, "No value for this beam"), html("ul", { class: "inapplicable" }, items)];
}

/** Every model's capacity on one axis from zero. Each row opens its calculation sheet. */
export function showCapacities({ sheets, warnings }, units) {
  const answered = sheets.filter(hasValue);
  const trained = answered.filter(isTrained).sort((first, second) => (second.id === "best") - (first.id === "best"));
  const formulas = answered.filter((sheet) => !isTrained(sheet));
  const most = Math.max(0, ...answered.map(({ results }) => results.v_hi_kn ?? results.v_kn));
  const marks = ticks(0, units.fromApi("force", most), 5);
  const scale = { ticks: marks, percent: (value) => `${(100 * value) / marks.at(-1)}%` };
  const guide = "Choose a model for its calculation sheet. A bar is a 90 % interval. An open dot has a warning. The word after a formula says how its equations were verified.";
  show(byId("beam-warnings"), warnings.map((warning) => message("warning", warning)));
  show(byId("headline"), trainedTile(trained, units), formulaTile(formulas, units));
  show(
    byId("chart"),
    group("Trained on tests", trained, scale, units),
    group("Codes and research formulas", formulas, scale, units),
    answered.length > 0 && html("p", { class: "hint" }, guide),
    inapplicable(sheets.filter((sheet) => !hasValue(sheet))),
  );
}
