// Each unit is its symbol and its size in the API's unit. The inch and the pound-force are exact by definition.
const INCH = 25.4;
const KIP = 4.4482216152605;
const KSI = (1000 * KIP) / INCH ** 2;
const RATIOS = { percent: ["%", 1], none: ["", 1] };
const SYSTEMS = {
  si: { length: ["mm", 1], area: ["mm²", 1], concrete: ["MPa", 1], steel: ["MPa", 1], force: ["kN", 1], ...RATIOS },
  us: {
    length: ["in", INCH],
    area: ["in²", INCH ** 2],
    concrete: ["psi", KSI / 1000],
    steel: ["ksi", KSI],
    force: ["kip", KIP],
    ...RATIOS,
  },
};

/** A number to so many significant digits, without rounding its whole part. */
export const digits = (value, count = 4) =>
  String(Math.abs(value) >= 10 ** (count - 1) ? Math.round(value) : Number(value.toPrecision(count)));

/** Reads a typed number; NaN if it is none. A comma is a decimal mark, unless it could separate thousands, as in 1,500. */
export function parseNumber(typed) {
  const text = typed.trim().replace("−", "-");
  const isPlain = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i.test(text) && !/^[+-]?[1-9]\d{0,2},\d{3}$/.test(text);
  const value = isPlain ? Number(text.replace(",", ".")) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

export function unitsOf(system) {
  const symbol = (kind) => SYSTEMS[system][kind][0];
  const fromApi = (kind, value) => value / SYSTEMS[system][kind][1];
  const toApi = (kind, value) => value * SYSTEMS[system][kind][1];
  const number = (kind, value, count) => digits(fromApi(kind, value), count);
  const force = (value) => {
    const shown = fromApi("force", value);
    return shown.toFixed(shown >= 1000 ? 0 : shown >= 10 ? 1 : 2);
  };
  return { system, symbol, fromApi, toApi, number, force, amount: (kind, value) => `${number(kind, value)} ${symbol(kind)}`.trim() };
}

/** Round values from at or below `least` to at or above `most`, in about `count` steps. */
export function ticks(least, most, count) {
  const rough = (most - least || 1) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 2.5, 5, 10].find((factor) => factor * power >= rough * 0.999);
  const first = Math.floor(least / step + 1e-9);
  const steps = Math.max(Math.ceil(most / step - 1e-9) - first, 1);
  return Array.from({ length: steps + 1 }, (_, i) => Number(((first + i) * step).toPrecision(12)));
}
