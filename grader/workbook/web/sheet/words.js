/** The words to test, each with what the answer does with it and what it should. */

import { asWord } from "workbook/fields/text.js";
import { html } from "workbook/html.js";
import { Box, WithSigns, nextOnEnter, withBlank } from "workbook/sheet/inputs.js";

/** @typedef {import("workbook/checker/types.js").Run} Run */

/** @param {Run} run */
export function outcome({ accepted, note, ending }) {
  if (ending) return ending;
  if (accepted === null) return note;
  return (accepted ? "accepted" : "rejected") + (note ? `: ${note}` : "");
}

/** @type {(run: Run | undefined, expected?: boolean) => unknown} */
function result(run, expected) {
  const should = expected ? "should be accepted" : "should be rejected";
  if (!run) return html`<span class="quiet">${expected === undefined ? "" : should}</span>`;
  if (expected === undefined || run.isStopped) return html`<span>${outcome(run)}</span>`;
  if (run.shouldOutput) {
    return html`<span class="bad">✗ ${outcome(run)}, should be ${run.shouldOutput}</span>`;
  }
  if (run.accepted === expected) return html`<span class="good">✓ ${outcome(run)}</span>`;
  return html`<span class="bad">✗ ${outcome(run)}, ${should}</span>`;
}

/**
 * @param {{examples: {word: string, accepted: boolean}[], words: string[], runs: Map<string, Run>,
 *   onWords: (words: string[]) => void, follow: ((word: string) => void) | null,
 *   showing: "run" | "tree", followed: string | undefined, note: string}} props
 */
export function Words({ examples, words, runs, onWords, follow, showing, followed, note }) {
  const isTree = showing === "tree";
  const canFollow = (/** @type {Run | undefined} */ run) =>
    isTree ? run?.accepted : typeof run?.accepted === "boolean" || run?.ending;
  const stepper = (/** @type {string} */ word) =>
    follow &&
    html`<button
      aria-label=${`${isTree ? "Tree of" : "Step through"} ${word || "ε"}`}
      aria-pressed=${word === followed}
      disabled=${!canFollow(runs.get(word))}
      onClick=${() => follow(word)}
    >
      ${isTree ? "Tree" : "Step"}
    </button>`;
  const own = withBlank(words);
  return html`<section class="sheet-words" aria-label="Test strings">
    <h3>Test strings</h3>
    <${WithSigns} signs=${["ε"]}>
      <ul onKeyDown=${nextOnEnter}>
        ${examples.map(
          ({ word, accepted }) =>
            html`<li>
              <code>${word || "ε"}</code>${result(runs.get(word), accepted)}${stepper(word)}
            </li>`,
        )}
        ${own.map(
          (word, index) =>
            html`<li>
              <${Box}
                label=${`Your string ${index + 1}`}
                placeholder="your string"
                value=${word}
                onText=${(/** @type {string} */ typed) => onWords(own.with(index, typed))}
              />
              ${word && html`${result(runs.get(asWord(word)))}${stepper(asWord(word))}`}
            </li>`,
        )}
      </ul>
    <//>
    ${note && html`<p class="quiet">${note}</p>`}
  </section>`;
}
