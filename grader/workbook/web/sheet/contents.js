/** The list of problems, which says how each answer stands. */

import { useEffect, useRef } from "preact/hooks";
import { html } from "workbook/html.js";
import { STANDINGS } from "workbook/sheet/standings.js";
import { VERDICTS, rounded } from "workbook/sheet/verdict.js";

/**
 * @param {{problems: import("workbook/checker/types.js").Problem[], inView: string,
 *   show: (id: string) => void, store: import("workbook/sheet/store.js").Store,
 *   checks: import("workbook/sheet/checks.js").Checks,
 *   standings: import("workbook/sheet/standings.js").Standings}} props
 */
export function Contents({ problems, inView, show, store, checks, standings }) {
  const list = useRef(/** @type {HTMLElement | null} */ (null));
  useEffect(() => {
    const entry = list.current?.querySelector("[aria-current]");
    entry?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [inView]);
  const kinds = new Map(
    store.answers().map((answer) => [answer.id, standings.ofOrBefore(answer)?.kind ?? "unknown"]),
  );
  const faulty = [...kinds.values()].filter((kind) => STANDINGS[kind].tone === "bad").length;
  const item = (/** @type {(typeof problems)[0]} */ { id, name, points }) => {
    const check = checks.current(id)?.check;
    const kind = kinds.get(id);
    const unchecked = kind ? STANDINGS[kind] : VERDICTS.missing;
    const { sign, tone, words } = check ? VERDICTS[check.status] : unchecked;
    const score = typeof check?.score === "number" ? ` · ${rounded(check.score)}/${points}` : "";
    return html`<li>
      <button aria-current=${id === inView ? "true" : undefined} onClick=${() => show(id)}>
        <span class=${`sign ${tone}`} aria-hidden="true">${sign}</span>
        <span class="name">${name}</span> <span class="quiet">${words}${score}</span>
      </button>
    </li>`;
  };
  return html`<nav class="sheet-contents" aria-label="Problems">
    <p class="quiet">
      <span>${kinds.size} of ${problems.length} answered</span>
      ${faulty > 0 && html` <span class="bad">${faulty} to fix</span>`}
    </p>
    <ol ref=${list}>
      ${problems.map(item)}
    </ol>
  </nav>`;
}
