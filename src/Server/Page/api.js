/** A fault that the user can mend. The field is a beam's key, and the index its place in a list. */
export class Problem extends Error {
  constructor(detail, path = "") {
    super(detail.replace(/^beams?(\[\d+\])?(: |\.)/, ""));
    const [, index, field] = path.match(/^(?:beams?(?:\[(\d+)\])?\.)?(.*)$/s);
    this.index = index === undefined ? undefined : Number(index);
    this.field = field;
  }
}

export async function request(path, options = {}) {
  const response = await fetch(path, options).catch(() => {
    throw new Problem("The server does not answer. Check that 'shearlab serve' is still running.");
  });
  if (response.ok) return response;
  const problem = await response.json().catch(() => ({ detail: `The server answered with status ${response.status}.` }));
  throw Object.assign(new Problem(problem.detail, problem.field), { isAboutBeam: /^beams?\b/.test(problem.field) });
}

export async function post(path, body, signal) {
  const headers = { "Content-Type": "application/json" };
  return (await request(path, { method: "POST", headers, body: JSON.stringify(body), signal })).json();
}

/** Runs one task at a time. A new one cancels the last, so that a late answer cannot replace a newer one. */
export function latestOnly(fail) {
  let controller;
  return async (task) => {
    controller?.abort();
    controller = new AbortController();
    const { signal } = controller;
    try {
      await task(signal);
    } catch (error) {
      if (!signal.aborted) fail(error);
    }
  };
}
