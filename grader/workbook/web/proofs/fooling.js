/** The first members of a fooling set, and one pair of them with the suffix attached. */

import { useState } from "preact/hooks";
import { textsOf } from "workbook/fields/text.js";
import { html } from "workbook/html.js";
import { LARGEST, Preview, Stepper, Word } from "workbook/proofs/parts.js";
import { useReply } from "workbook/sheet/reply.js";

/** @typedef {import("workbook/proofs/types.js").Member} Member */

/** @param {{pair: Member[], suffix: string | null}} props */
function Pair({ pair, suffix }) {
  const attached = (/** @type {Member} */ { n, text }) =>
    html`<p>
      u<sub>${n}</sub>${suffix === null ? " = " : "z = "}
      <${Word} parts=${[text, suffix ?? ""]} marked=${1} />
    </p>`;
  return html`<div class="pair">
    ${suffix !== null && html`<p>z = <${Word} parts=${[suffix]} marked=${0} /></p>`}
    ${pair.map(attached)}
  </div>`;
}

/** @param {import("workbook/proofs/types.js").PreviewProps} props */
export function Fooling({ problem: { id }, values, line }) {
  // Places among the members, from 0. They are not i and j, since a set may start late or skip.
  const [[first, second], setPair] = useState([1, 2]);
  const [members, suffix] = ["fooling_set", "suffix"].map((key) => textsOf(values[key])[0] ?? "");
  const request = members.trim() ? { id, members, suffix, first, second } : null;
  const { reply } = useReply(line, "fooling", request);
  const [i, j] = reply?.pair.length ? reply.pair.map(({ n }) => n) : [first + 1, second + 1];
  const steppers = html`<${Stepper}
      ...${{ name: "i", shown: i, value: first, least: 0, most: LARGEST - 2 }}
      onValue=${(/** @type {number} */ to) => setPair([to, Math.max(second, to + 1)])}
    />
    <${Stepper}
      ...${{ name: "j", shown: j, value: second, least: 1, most: LARGEST - 1 }}
      onValue=${(/** @type {number} */ to) => setPair([Math.min(first, to - 1), to])}
    />`;
  const member = (/** @type {Member} */ { n, text }) =>
    html`u<sub>${n}</sub> = <${Word} parts=${[text]} />${", "}`;
  return html`<${Preview} title="What this means for" controls=${steppers} line=${line}>
    ${!request && html`<p class="quiet">Give the strings to see the first few spelled out.</p>`}
    ${
      reply &&
      reply.members.length > 0 &&
      html`<p>The strings are ${reply.members.map(member)}…</p>
        <${Pair} pair=${reply.pair} suffix=${reply.suffix} />`
    }
    ${reply?.note && html`<p class="warn">${reply.note}</p>`}
  <//>`;
}
