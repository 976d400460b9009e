import { byId, html, message, show } from "./dom.js";
import { inUsersUnits } from "./quantities.js";
import { openSheet, STANDINGS } from "./sheet.js";
import { ticks } from "./units.js";

const GUIDE =
  "Choose a model for its calculation sheet. A bar is a 90 % interval. An open dot has a warning. " +
  "The word after a formula says how its equations were verified.";

const isTrained = (sheet) => sheet.standing === "trained";
const hasValue = (sheet) => sheet.results.v_kn != null;
const tile = (kind, title, value, ...more) => html("div", { class: `tile ${kind}` }, title, html("b", {}, value), more);

function trainedTile([sheet], units) {
  if (!sheet) return null;
  if (!hasValue(sheet)) return tile("", "Trained models", "No value", sheet.notes[0]);
  const { v_kn: value, v_lo_kn: lower, v_hi_kn: upper } = sheet.results;
  const unit = units.symbol("force");
  const interval = `90 % interval ${units.force(lower)} to ${units.force(upper)} ${unit}`;
  const caution = sheet.notes.length > 0 && html("span", { class: "note" }, "Read the warning below");
  const title = sheet.id === "best" ? "Trained models, blended" : sheet.title;
  return tile(caution ? "cautioned" : "trained", title, `${units.force(value)} ${unit}`, interval, caution);
}

function formulaTile(sheets, units) {
  const values = sheets.filter((sheet) => sheet.notes.length === 0).map((sheet) => sheet.results.v_kn);
  if (values.length === 0) return tile("", "Formulas", "None in range", "Each has a warning or does not apply.");
  const ends = new Set([Math.min(...values), Math.max(...values)].map(units.force));
  const range = `${[...ends].join(" to ")} ${units.symbol("force")}`;
  return tile("", "Formulas", range, `Lowest and highest of the ${values.length} without a warning`);
}

/** One axis from zero, on which every row is drawn. */
class Chart {
  constructor(kilonewtons, units) {
    this.units = units;
    this.marks = ticks(0, units.fromApi("force", Math.max(0, ...kilonewtons)), 5);
  }

  percent = (shown) => `${(100 * shown) / this.marks.at(-1)}%`;
  place = (kilonewtons) => this.percent(this.units.fromApi("force", kilonewtons));
  mark = (kind, kilonewtons) => html("span", { class: kind, style: { left: this.place(kilonewtons) } });
  span = (lower, upper) => html("small", {}, `${this.units.number("force", lower, 3)}–${this.units.number("force", upper, 3)}`);
  note = (text) => html("span", { class: "note" }, inUsersUnits(text, this.units));

  track(...marks) {
    const grid = this.marks.map((tick) => html("span", { class: "grid", style: { left: this.percent(tick) } }));
    return html("span", { class: "track" }, grid, marks);
  }

  axis(title) {
    const labels = this.marks.map((tick) => html("span", { class: "tick", style: { left: this.percent(tick) } }, tick));
    const track = html("span", { class: "track", "aria-hidden": "true" }, labels);
    const unit = html("span", { class: "amount" }, html("b", {}, this.units.symbol("force")));
    return html("div", { class: "row axis" }, html("h3", {}, title), track, unit);
  }

  model(sheet, notes) {
    const { units } = this;
    const { v_kn: value, v_lo_kn: lower, v_hi_kn: upper } = sheet.results;
    const bar = lower != null && html("span", { class: "interval", style: { left: this.place(lower), width: this.place(upper - lower) } });
    const standing = !isTrained(sheet) && html("span", { class: "standing", title: STANDINGS[sheet.standing] }, ` ${sheet.standing}`);
    const kind = `row${isTrained(sheet) ? " trained" : ""}${sheet.notes.length > 0 ? " cautioned" : ""}`;
    const unit = html("span", { class: "unseen" }, ` ${units.symbol("force")} `);
    return html(
      "button",
      { type: "button", class: kind, "data-model": sheet.id, "aria-haspopup": "dialog", onclick: () => openSheet(sheet, units) },
      html("span", { class: "label" }, html("span", { class: "name" }, sheet.title), standing, notes.map(this.note)),
      this.track(bar, this.mark("dot", value)),
      html("span", { class: "amount" }, html("b", {}, units.force(value)), unit, bar && this.span(lower, upper)),
    );
  }

  /** A warning that every model of the group gives is said once, above them. */
  group(title, sheets) {
    if (sheets.length === 0) return null;
    const shared = sheets[0].notes.filter((note) => sheets.every(({ notes }) => notes.includes(note)));
    const own = (sheet) => sheet.notes.filter((note) => !shared.includes(note));
    const warnings = shared.map((note) => message("warning shared", inUsersUnits(note, this.units)));
    return [this.axis(title), warnings, sheets.map((sheet) => this.model(sheet, own(sheet)))];
  }

  tests(loads) {
    if (loads.length === 0) return null;
    const scaling = html("span", { class: "standing" }, " scaled to this bw·d");
    return html(
      "a",
      { class: "row tests", href: "#nearest" },
      html("span", { class: "label" }, html("span", { class: "name" }, `${loads.length} nearest real tests`), scaling),
      this.track(loads.map((load) => this.mark("test", load))),
      html("span", { class: "amount" }, html("b"), this.span(Math.min(...loads), Math.max(...loads))),
    );
  }
}

function inapplicable(sheets) {
  if (sheets.length === 0) return null;
  const reasons = [...new Set(sheets.map((sheet) => sheet.notes[0]))];
  const titles = (reason) => sheets.filter((sheet) => sheet.notes[0] === reason).map((sheet) => sheet.title);
  const items = reasons.map((reason) => html("li", {}, html("b", {}, `${reason}: `), titles(reason).join("; ")));
  return [html("h3", {}, "No value for this beam"), html("ul", { class: "inapplicable" }, items)];
}

/** Every model's capacity on one axis, with the nearest tests' failure stresses on this beam's section. */
export function showCapacities({ sheets, warnings, nearest_tests: tests }, beam, units) {
  const trained = sheets.filter(isTrained).sort((first, second) => (second.id === "best") - (first.id === "best"));
  const formulas = sheets.filter((sheet) => !isTrained(sheet) && hasValue(sheet));
  const answered = sheets.filter(hasValue);
  const scaled = tests.map(({ inputs, v_test_kn: load }) => (load * beam.bw_mm * beam.d_mm) / (inputs.bw_mm * inputs.d_mm));
  // Failure loads do not belong beside design resistances, where no trained model has a value.
  const loads = trained.some(hasValue) ? scaled.filter(Number.isFinite) : [];
  const chart = new Chart([...loads, ...answered.map(({ results }) => results.v_hi_kn ?? results.v_kn)], units);
  show(
    byId("beam-warnings"),
    warnings.map((warning) => message("warning", warning)),
  );
  show(byId("headline"), trainedTile(trained, units), formulaTile(formulas, units));
  show(
    byId("chart"),
    chart.group("Trained on tests", trained.filter(hasValue)),
    chart.tests(loads),
    chart.group("Codes and research formulas", formulas),
    answered.length > 0 && html("p", { class: "hint" }, GUIDE),
    inapplicable(sheets.filter((sheet) => !hasValue(sheet))),
  );
}
