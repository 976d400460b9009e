const quantity = (key, name, symbol, kind, absent) => [key, { key, name, symbol, kind, absent, label: `${name} ${symbol}`.trim() }];

/** What can be typed, by the API's key. `absent` is what an empty field means, in words or in SI; without it, a value is required. */
export const QUANTITIES = new Map([
  quantity("bw_mm", "Web width", "bw", "length"),
  quantity("d_mm", "Effective depth", "d", "length"),
  quantity("a_mm", "Shear span", "a", "length"),
  quantity("a_d", "Shear span ratio", "a/d", "none"),
  quantity("as_mm2", "Tension bar area", "As", "area"),
  quantity("rho_l_pct", "Tension bar ratio", "ρl", "percent"),
  quantity("fc_mpa", "Mean concrete", "fc", "concrete"),
  quantity("fck_mpa", "Specified concrete", "fck", "concrete"),
  quantity("asw_mm2", "Area of all legs", "Asw", "area", "none"),
  quantity("rho_w_pct", "Stirrup ratio", "ρw", "percent", "none"),
  quantity("s_mm", "Stirrup spacing", "s", "length", ""),
  quantity("fyw_mpa", "Stirrup yield", "fyw", "steel", ""),
  quantity("rho_h_pct", "Horizontal web steel", "ρh", "percent", "none"),
  quantity("fyh_mpa", "Horizontal steel yield", "fyh", "steel", ""),
  quantity("h_mm", "Height", "h", "length", "1.1d"),
  quantity("bf_mm", "Flange width", "bf", "length", "none"),
  quantity("hf_mm", "Flange thickness", "hf", "length", "none"),
  quantity("load_plate_mm", "Load plate length", "", "length", 0),
  quantity("support_plate_mm", "Support plate length", "", "length", 0),
  quantity("dg_mm", "Largest aggregate", "dg", "length", 16),
  quantity("fy_mpa", "Bar yield", "fy", "steel", 500),
  quantity("es_mpa", "Bar modulus", "Es", "steel", 200000),
  quantity("n_kn", "Axial compression", "N", "force", 0),
]);

/** The form's rows by group. A row with two keys lets the user choose which to give. */
export const ROWS = {
  main: [["bw_mm"], ["d_mm"], ["a_d", "a_mm"], ["rho_l_pct", "as_mm2"], ["fc_mpa", "fck_mpa"]],
  web: [["asw_mm2", "rho_w_pct"], ["s_mm"], ["fyw_mpa"], ["rho_h_pct"], ["fyh_mpa"]],
  shape: [["h_mm"], ["bf_mm"], ["hf_mm"], ["load_plate_mm"], ["support_plate_mm"]],
  materials: [["dg_mm"], ["fy_mpa"], ["es_mpa"], ["n_kn"]],
};

/** Adds a column that a user's own bundle needs. */
export function addExtra({ name, categorical }) {
  QUANTITIES.set(name, { ...quantity(name, name, "", "none", "")[1], isText: categorical });
  ROWS.main.push([name]);
}

/** The values with each quantity in both of its forms, for the sketch and the tables. The margin fc − fck is the server's default. */
export function inBothForms(values) {
  const { bw_mm: bw, d_mm: d, s_mm: s } = values;
  return {
    a_mm: values.a_d * d,
    a_d: values.a_mm / d,
    as_mm2: (values.rho_l_pct / 100) * bw * d,
    rho_l_pct: (100 * values.as_mm2) / (bw * d),
    fc_mpa: values.fck_mpa + 8,
    fck_mpa: values.fc_mpa - 8,
    asw_mm2: (values.rho_w_pct / 100) * bw * s,
    rho_w_pct: (100 * values.asw_mm2) / (bw * s),
    ...values,
  };
}

/** A message from the server, with the form's symbols in place of the API's keys. */
export const inFormWords = (text) =>
  text.replace(/\b[a-z]+(_[a-z0-9]+)+\b/g, (key) => QUANTITIES.get(key)?.symbol || QUANTITIES.get(key)?.name || key);

/** An error in the form's words. The server's limits are in SI, whichever units the form shows. */
export function faultText({ message, isAboutBeam }, units) {
  const text = inFormWords(message);
  return isAboutBeam && units.system !== "si" && /[1-9]/.test(text) ? `${text} (Figures are in mm, MPa and kN.)` : text;
}

/** A model's warning, with each training range in the form's words and units. Any other key stays: its ending gives its unit. */
export const inUsersUnits = (text, units) =>
  text.replace(/\b(\w+) outside the training range \(([\d.]+(?: to [\d.]+)?)\)/g, (whole, key, range) => {
    const { symbol, name, kind } = QUANTITIES.get(key) ?? {};
    if (!kind) return whole;
    const ends = range.split(" to ").map((end) => units.number(kind, Number(end), 3));
    return `${symbol || name.toLowerCase()} outside the training range (${`${ends.join(" to ")} ${units.symbol(kind)}`.trim()})`;
  });
