/** Saves a drawing for use elsewhere. */

import { useState } from "preact/hooks";
import { toSvg } from "workbook/canvas/export.js";
import { html } from "workbook/html.js";
import { download } from "workbook/sheet/files.js";
import { Messages } from "workbook/sheet/messages.js";
import { machineText } from "workbook/yaml/machine.js";

/**
 * @param {{problem: import("workbook/checker/types.js").Problem,
 *   machine: import("workbook/canvas/types.js").Machine,
 *   line: import("workbook/sheet/reply.js").Line}} props
 */
export function Exports({ problem: { id, canvas }, machine, line }) {
  const text = machineText(machine, canvas);
  const [said, setSaid] = useState({ text, messages: /** @type {object[]} */ ([]) });
  /** @type {(format: "tikz" | "jff", suffix: string) => Promise<void>} */
  const convert = async (format, suffix) => {
    const { content, messages } = await line.checker
      .call("export", { id, text, format })
      .catch((error) => ({ content: null, messages: [{ style: "fault", text: error.message }] }));
    if (content !== null) download(`${id}.${suffix}`, content);
    const lead = content === null ? [{ style: "fault", text: "Nothing was exported." }] : [];
    setSaid({ text, messages: [...lead, ...messages] });
  };
  const waiting = line.state !== "ready";
  return html`<div class="sheet-exports" role="group" aria-label="Export">
    <span class="quiet">Export as</span>
    <button onClick=${() => download(`${id}.svg`, toSvg(machine), "image/svg+xml")}>SVG</button>
    <button disabled=${waiting} onClick=${() => convert("tikz", "tex")}>TikZ</button>
    <button disabled=${waiting} onClick=${() => convert("jff", "jff")}>JFLAP</button>
    <div aria-live="polite">${said.text === text && html`<${Messages} ...${said} />`}</div>
  </div>`;
}
