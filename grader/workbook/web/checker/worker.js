/** Runs the grader's Python in Pyodide. A worker has no import map, so this imports nothing. */

// Pyodide wants an address for its files. None is ever asked for: `fetch` is answered here.
const BASE = "https://workbook.invalid/";

/** @type {(name: string, request: string) => string} */
let answer;

/** @param {ArrayBuffer} code */
function imported(code) {
  return import(URL.createObjectURL(new Blob([code], { type: "text/javascript" })));
}

/** @param {Record<string, ArrayBuffer>} parts */
async function start(parts) {
  globalThis.fetch = async (address) => {
    const name = String(address).slice(BASE.length);
    const headers = { "Content-Type": "application/wasm" };
    return name in parts ? new Response(parts[name], { headers }) : Response.error();
  };
  const [{ loadPyodide }, engine] = await Promise.all([
    imported(parts["pyodide.mjs"]),
    imported(parts["pyodide.asm.mjs"]),
  ]);
  const pyodide = await loadPyodide({
    indexURL: BASE,
    packageBaseUrl: BASE,
    createPyodideModule: engine.default,
    lockFileContents: new TextDecoder().decode(parts["pyodide-lock.json"]),
  });
  pyodide.unpackArchive(parts["grader.zip"], "zip");
  const setup = new TextDecoder().decode(parts["setup.json"]);
  answer = pyodide.pyimport("grader.workbook.bridge.calls").serve(setup);
}

onmessage = async ({ data: { number, parts, name, request } }) => {
  try {
    postMessage({ number, reply: parts ? await start(parts) : answer(name, request) });
  } catch (error) {
    postMessage({ number, error: String(error) });
  }
};

export {};
