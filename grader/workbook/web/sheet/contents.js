/** The list of problems, which marks those that are answered and what Check said of them. */

import { useEffect, useRef } from "preact/hooks";
import { html } from "workbook/html.js";
import { VERDICTS, rounded } from "workbook/sheet/verdict.js";
import { isAnswered } from "workbook/sheet/work.js";

const ANSWERED = { sign: "●", tone: "neutral", words: "Answered" };

/**
 * @param {{problems: import("workbook/checker/types.js").Problem[], inView: string,
 *   show: (id: string) => void, store: import("workbook/sheet/store.js").Store,
 *   checks: import("workbook/sheet/checks.js").Checks}} props
 */
export function Contents({ problems, inView, show, store, checks }) {
  const list = useRef(/** @type {HTMLElement | null} */ (null));
  useEffect(() => {
    const entry = list.current?.querySelector("[aria-current]");
    entry?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [inView]);
  const item = (/** @type {(typeof problems)[0]} */ { id, name, points }) => {
    const check = checks.current(id)?.check;
    const unchecked = isAnswered(store.get(id)) ? ANSWERED : VERDICTS.missing;
    const { sign, tone, words } = check ? VERDICTS[check.status] : unchecked;
    const score = typeof check?.score === "number" ? ` · ${rounded(check.score)}/${points}` : "";
    return html`<li>
      <button aria-current=${id === inView ? "true" : undefined} onClick=${() => show(id)}>
        <span class=${`sign ${tone}`} aria-hidden="true">${sign}</span>
        <span class="name">${name}</span> <span class="quiet">${words}${score}</span>
      </button>
    </li>`;
  };
  const answered = problems.filter(({ id }) => isAnswered(store.get(id)));
  return html`<nav class="sheet-contents" aria-label="Problems">
    <p class="quiet">${answered.length} of ${problems.length} answered</p>
    <ol ref=${list}>
      ${problems.map(item)}
    </ol>
  </nav>`;
}
