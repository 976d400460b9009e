// One beam through an exported ONNX file, without ShearLab: node predict.mjs BUNDLE MODEL name=value...
import { readFile } from "node:fs/promises";
import * as ort from "onnxruntime-web";

const [bundle, id, ...assignments] = process.argv.slice(2);
const beam = Object.fromEntries(assignments.map((text) => text.split("=")));

// onnxruntime-web does not expose a file's metadata. The manifest holds the same inputs and interval.
const { inputs, models } = JSON.parse(await readFile(`${bundle}/manifest.json`, "utf8"));
for (const name of Object.keys(beam)) {
  if (!inputs.some((input) => input.name === name)) throw new Error(`This model does not take ${name}.`);
}
const row = inputs.map(({ name, min, max, categories, default: absent }) => {
  const value = categories ? categories.indexOf(beam[name]) : Number(beam[name] || (absent ?? NaN));
  if (Number.isNaN(value) || (categories && value < 0)) throw new Error(`Give ${name}.`);
  if (value < min || value > max) console.warn(`warning: ${name} is outside the training range, ${min} to ${max}.`);
  return value;
});

ort.env.wasm.numThreads = 1;
const session = await ort.InferenceSession.create(await readFile(`${bundle}/${id}.onnx`));
const outputs = await session.run({ beams: new ort.Tensor("float64", row, [1, row.length]) });
const [capacity] = outputs.capacity_kn.data;

const { log_lower, log_upper } = models.find((model) => model.id === id).interval;
const [value, lower, upper] = [0, log_lower, log_upper].map((log) => (capacity * Math.exp(log)).toPrecision(6));
console.log(`${value} kN, 90 % interval ${lower} to ${upper}`);
