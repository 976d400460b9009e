import { Problem } from "./api.js";
import { byId, html } from "./dom.js";
import { inBothForms, QUANTITIES, ROWS } from "./quantities.js";
import { parseNumber, unitsOf } from "./units.js";

const EXAMPLE = { bw_mm: 300, d_mm: 450, a_d: 3, rho_l_pct: 1.5, fc_mpa: 38 };

/** One row of the form. It keeps its value in the API's unit, so that switching units does not round it. */
class Field {
  constructor(form, keys) {
    const id = `field-${form.fields.length}`;
    const isChoice = keys.length > 1;
    this.form = form;
    this.keys = keys;
    this.quantity = QUANTITIES.get(keys[0]);
    this.value = EXAMPLE[keys[0]];
    // A phone's number pad has no minus sign, which axial tension needs.
    const inputmode = this.quantity.isText || keys[0] === "n_kn" ? "text" : "decimal";
    this.input = html("input", { id, inputmode, "aria-describedby": `${id}-unit ${id}-fault`, oninput: () => this.read() });
    this.unit = html("span", { id: `${id}-unit`, class: "unit" });
    this.fault = html("span", { id: `${id}-fault`, class: "fault" });
    const label = isChoice ? this.chooser() : html("label", { for: id }, this.quantity.label);
    this.element = html("div", { class: "field" }, label, this.input, this.unit, this.fault);
  }

  chooser() {
    const labels = this.keys.map((key) => QUANTITIES.get(key).label);
    const oninput = ({ target }) => {
      const converted = inBothForms(this.form.values(this.form.fields))[target.value];
      this.value = Number.isFinite(converted) ? Number(converted.toPrecision(12)) : undefined;
      this.quantity = QUANTITIES.get(target.value);
      this.write();
    };
    const options = this.keys.map((value, i) => html("option", { value }, labels[i]));
    return html("select", { class: "form", name: `form-${this.keys[0]}`, "aria-label": labels.join(" or "), oninput }, options);
  }

  read() {
    const text = this.input.value.trim();
    if (text === "") this.value = undefined;
    else this.value = this.quantity.isText ? text : this.form.units.toApi(this.quantity.kind, parseNumber(text));
  }

  write() {
    const { key, label, kind, absent } = this.quantity;
    const { units } = this.form;
    this.input.name = key;
    this.input.ariaLabel = label;
    this.input.required = absent === undefined;
    this.input.placeholder = typeof absent === "number" ? units.number(kind, absent, 3) : (absent ?? "");
    this.unit.textContent = units.symbol(kind);
    if (this.value === undefined) this.input.value = "";
    else if (Number.isFinite(this.value)) this.input.value = units.number(kind, this.value, 5);
  }
}

/** The beam as it is typed. */
export class BeamForm {
  fields = [];
  units = unitsOf("si");
  element = byId("beam");

  constructor() {
    for (const [group, rows] of Object.entries(ROWS)) {
      for (const keys of rows) {
        const field = new Field(this, keys);
        this.fields.push(field);
        byId(`fields-${group}`).append(field.element);
      }
    }
    this.element.addEventListener("input", () => this.refresh());
    this.element.addEventListener("submit", (event) => event.preventDefault());
    this.refresh();
    this.write();
  }

  get focusedKeys() {
    return this.fields.find((field) => field.element.contains(document.activeElement))?.keys ?? [];
  }

  values(fields = this.fields.filter((field) => !field.element.hidden)) {
    return Object.fromEntries(fields.filter((field) => field.value !== undefined).map((field) => [field.quantity.key, field.value]));
  }

  /** The beam as the API takes it. */
  beam() {
    const values = this.values();
    for (const { quantity } of this.fields) {
      const { key, absent } = quantity;
      if (Number.isNaN(values[key])) throw new Problem(`${key} must be a plain number, such as 1500 or 1.5.`, key);
      if (absent === undefined && !(key in values)) throw new Problem(`${key} is needed. Type its value.`, key);
    }
    return { ...values, bars: byId("bars").value };
  }

  /** Marks the field at fault; with no key, clears the marks. */
  markFault(key, text) {
    for (const field of this.fields) {
      const isAtFault = field.keys.includes(key);
      field.input.ariaInvalid = String(isAtFault);
      field.fault.textContent = isAtFault ? text : "";
      if (isAtFault) field.element.closest("details")?.setAttribute("open", "");
    }
  }

  write() {
    for (const field of this.fields) field.write();
  }

  refresh() {
    const system = this.element.elements.units.value;
    if (system !== this.units.system) {
      this.units = unitsOf(system);
      this.write();
    }
    const fieldOf = (key) => this.fields.find((field) => field.quantity.key === key);
    fieldOf("s_mm").element.hidden = !fieldOf("asw_mm2");
    for (const group of this.element.querySelectorAll("details")) {
      const isFilled = this.fields.some((field) => group.contains(field.element) && !field.element.hidden && field.value !== undefined);
      group.classList.toggle("filled", isFilled || (group.contains(byId("bars")) && byId("bars").value !== "steel"));
    }
  }
}
