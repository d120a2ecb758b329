/** The word of a proof by pumping for one small p, split and pumped. */

import { useState } from "preact/hooks";
import { textsOf } from "workbook/fields/text.js";
import { html } from "workbook/html.js";
import { LARGEST, Preview, Stepper, Word } from "workbook/proofs/parts.js";
import { useReply } from "workbook/sheet/reply.js";

/** @param {{splits: import("workbook/proofs/types.js").Split[], count: number}} props */
function Splits({ splits, count }) {
  const isPumped = splits.some(({ copies }) => copies);
  const heads = ["x", "y", "z", ...(isPumped ? ["i", "xyⁱz"] : [])];
  const row = (/** @type {(typeof splits)[0]} */ { parts, copies, pumped }) =>
    html`<tr>
      ${parts.map((part, at) => html`<td><${Word} parts=${[part]} marked=${at === 1 ? 0 : -1} /></td>`)}
      ${
        isPumped &&
        html`<td>${copies}</td>
          <td>${pumped && html`<${Word} parts=${pumped} marked=${1} />`}</td>`
      }
    </tr>`;
  return splitTable(heads, splits.map(row), count);
}

/**
 * @param {unknown[]} heads
 * @param {unknown[]} rows
 * @param {number} count of all splits, of which the rows may be only some
 */
export function splitTable(heads, rows, count, className = "") {
  const all = count.toLocaleString("en");
  return html`<table class=${className}>
    <caption class="quiet">
      ${rows.length < count ? `${rows.length} of its ${all} splits` : "Every split"}
    </caption>
    <thead>
      <tr>
        ${heads.map((head) => html`<th scope="col">${head}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows}
    </tbody>
  </table>`;
}

/**
 * What both pumping lemmas show. `Table` draws the splits that `call` gives.
 * @param {import("workbook/proofs/types.js").PreviewProps &
 *   {call: "pumping" | "five_parts", Table: unknown}} props
 */
export function SplitWord({ problem: { id }, values, line, call, Table }) {
  const [p, setP] = useState(3);
  const [word, pump] = ["word", "pump"].map((key) => textsOf(values[key])[0] ?? "");
  const { reply } = useReply(line, call, word.trim() ? { id, word, pump, p } : null);
  const stepper = html`<${Stepper}
    name=${reply?.letter ?? "p"}
    ...${{ shown: p, value: p, least: 1, most: LARGEST, onValue: setP }}
  />`;
  const length = reply?.word?.length ?? 0;
  return html`<${Preview} title="What this means for" controls=${stepper} line=${line}>
    ${!word.trim() && html`<p class="quiet">Choose a string to see it spelled out and split.</p>`}
    ${
      reply?.word &&
      html`<p>
        w = <${Word} parts=${[reply.word.text]} />${", which has "}
        ${`${length.toLocaleString("en")} ${length === 1 ? "symbol" : "symbols"}.`}
      </p>`
    }
    ${reply?.note && html`<p class="warn">${reply.note}</p>`}
    ${
      reply &&
      reply.splits.length > 0 &&
      html`<${Table} splits=${reply.splits} count=${reply.splitCount} />`
    }
  <//>`;
}

/** @param {import("workbook/proofs/types.js").PreviewProps} props */
export function Pumping(props) {
  return html`<${SplitWord} ...${props} call="pumping" Table=${Splits} />`;
}
