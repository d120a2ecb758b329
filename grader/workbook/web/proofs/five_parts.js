/** The word of a proof that a language is not context-free, split as uvxyz and pumped. */

import { html } from "workbook/html.js";
import { Word } from "workbook/proofs/parts.js";
import { splitTable, SplitWord } from "workbook/proofs/pumping.js";

const PUMPED = [1, 3]; // v and y

/** @param {{splits: import("workbook/proofs/types.js").FiveParts[], count: number}} props */
function Splits({ splits, count }) {
  const isPumped = splits.some(({ pumps }) => pumps.length > 0);
  const heads = ["u", "v", "x", "y", "z", ...(isPumped ? ["uvⁱxyⁱz"] : [])];
  const part = (/** @type {string} */ text, /** @type {number} */ at) =>
    html`<td><${Word} parts=${[text]} marked=${PUMPED.includes(at) ? 0 : -1} /></td>`;
  const result = (/** @type {(typeof splits)[0]["pumps"][0]} */ { copies, pumped }) =>
    html`<div>
      ${pumped ? `i = ${copies}: ` : `i is ${copies}`}
      ${pumped && html`<${Word} parts=${pumped} marked=${PUMPED} />`}
    </div>`;
  const row = (/** @type {(typeof splits)[0]} */ { parts, pumps }) =>
    html`<tr>
      ${parts.map(part)} ${isPumped && html`<td>${pumps.map(result)}</td>`}
    </tr>`;
  return splitTable(heads, splits.map(row), count, "five-parts");
}

/** @param {import("workbook/proofs/types.js").PreviewProps} props */
export function FiveParts(props) {
  return html`<${SplitWord} ...${props} call="five_parts" Table=${Splits} />`;
}
