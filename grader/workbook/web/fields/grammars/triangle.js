/** A CYK table: under each symbol, a box for each stretch of the word that begins there. */

import { useState } from "preact/hooks";
import { cellName, triangleOf } from "workbook/fields/grammars/text.js";
import { html } from "workbook/html.js";
import { Box } from "workbook/sheet/inputs.js";

/** @param {import("workbook/fields/controls.js").Props} props */
export function Triangle({ field, values, set, marked }) {
  const rows = triangleOf(field, values[field.key]);
  // The symbols that the box in use stands for are lit.
  const [[first, last], light] = useState([-1, -1]);
  /** @type {(row: number, at: number) => unknown} */
  const cell = (row, at) =>
    html`<td>
      <${Box}
        label=${cellName(row, at)}
        value=${rows[row][at]}
        aria-invalid=${marked.includes(cellName(row, at))}
        onText=${(/** @type {string} */ text) =>
          set({ [field.key]: rows.with(row, rows[row].with(at, text)) })}
        onFocus=${() => light([at, at + row])}
        onBlur=${() => light([-1, -1])}
      />
    </td>`;
  /** @type {(symbol: string, at: number) => unknown} */
  const head = (symbol, at) =>
    html`<th scope="col" class=${first <= at && at <= last ? "lit" : ""}>
      <code>${symbol === " " ? "␣" : symbol}</code>
    </th>`;
  return html`<div class="triangle">
    <table>
      <thead>
        <tr>
          <th scope="col" class="quiet">Length</th>
          ${field.choices.map(head)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          (cells, row) =>
            html`<tr>
              <th scope="row" class="quiet">${row + 1}</th>
              ${cells.map((_, at) => cell(row, at))}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}
