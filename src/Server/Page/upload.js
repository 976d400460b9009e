import { latestOnly, Problem, request } from "./api.js";
import { byId, html, message, show } from "./dom.js";

const count = (number, noun) => `${number} ${noun}${number === 1 ? "" : "s"}`;

/** Sends a file of beams, and offers its predictions as a download. */
export class UploadPanel {
  run = latestOnly((error) => {
    show(byId("file-result"));
    byId("file-error").textContent = `${this.file.name}: ${error.message.replace("pass --skip-invalid", "tick “Skip invalid rows”")}`;
    if (/--(map|sheet|encoding|decimal|bars)/.test(error.message)) byId("reading").open = true;
  });

  constructor(limits, basis) {
    this.limits = limits;
    this.basis = basis;
    byId("upload").addEventListener("change", ({ target }) => this.take(target.files));
    // Otherwise choosing the same file again, once it is corrected, would not count as a change.
    byId("upload").addEventListener("click", ({ target }) => {
      target.value = "";
    });
    byId("file-options").addEventListener("change", () => this.send());
    byId("file-options").addEventListener("submit", (event) => event.preventDefault());
    for (const type of ["dragover", "dragleave", "drop"]) addEventListener(type, (event) => this.drag(event));
  }

  // A file may be dropped anywhere: beside the target, a browser would leave the page to open it.
  drag(event) {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dragging", event.type === "dragover");
    if (event.type !== "drop") return;
    byId("file").scrollIntoView();
    this.take(event.dataTransfer.files);
  }

  take([file]) {
    this.file = file ?? this.file;
    this.send();
  }

  query() {
    const options = [...new FormData(byId("file-options"))].flatMap(([name, text]) => text.split("\n").map((line) => [name, line.trim()]));
    return new URLSearchParams([["basis", this.basis()], ...options.filter(([, text]) => text !== "")]);
  }

  send() {
    const { file, limits } = this;
    if (!file) return;
    this.run(async (signal) => {
      byId("file-error").textContent = "";
      show(byId("file-result"), message("", `Working on ${file.name}…`));
      if (file.size > limits.body_bytes) {
        throw new Problem(`The file is over the limit of ${limits.body_bytes / 2 ** 20} MB. Split it, or use 'shearlab predict'.`);
      }
      const body = await file.arrayBuffer().catch(() => {
        throw new Problem("The file has changed or cannot be read. Choose it again.");
      });
      const query = this.query();
      const response = await request(`api/predict/table?${query}`, { method: "POST", body, signal });
      const table = await response.blob();
      signal.throwIfAborted();
      const name = `${file.name.replace(/\.[^.]*$/, "")}-${query.get("basis")}-capacities.${query.get("format")}`;
      this.offer(table, name, JSON.parse(response.headers.get("ShearLab-Summary")));
    });
  }

  offer(table, name, { rows, invalid_rows: invalid, notes, warnings, omitted }) {
    URL.revokeObjectURL(this.address);
    this.address = URL.createObjectURL(table);
    show(
      byId("file-result"),
      html("p", {}, html("b", {}, `${count(rows, "beam")} predicted`), invalid > 0 && `, ${count(invalid, "invalid row")} skipped`, "."),
      html("a", { id: "download", class: "button", href: this.address, download: name }, `Download ${name}`),
      warnings.map((warning) => message("warning", warning)),
      notes.map((note) => message("", note)),
      omitted && message("warning", `${count(omitted, "more message")} did not fit. 'shearlab predict' shows all.`),
    );
  }
}
