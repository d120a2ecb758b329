/** Stands for "@viz-js/viz" in the import map. Graphviz is inflated only when it is first used. */

import { inflated } from "workbook/checker/parts.js";

/** @type {Promise<typeof import("@viz-js/viz")> | undefined} */
let loading;

async function load() {
  const code = new Blob([await inflated("viz.js")], { type: "text/javascript" });
  return import(URL.createObjectURL(code));
}

export async function instance() {
  loading ??= load();
  return (await loading).instance();
}
