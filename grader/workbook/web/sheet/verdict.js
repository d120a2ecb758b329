/** The Check button, what it said, and what it can and cannot tell. */

import { Diagram } from "workbook/canvas/diagram.js";
import { html } from "workbook/html.js";
import { Messages, inText } from "workbook/sheet/messages.js";
import { Trees } from "workbook/sheet/trees.js";

export const VERDICTS = {
  correct: { sign: "✓", tone: "good", words: "Correct" },
  plausible: { sign: "●", tone: "neutral", words: "No error found" },
  incorrect: { sign: "✗", tone: "bad", words: "Not right yet" },
  invalid: { sign: "!", tone: "bad", words: "Cannot be graded" },
  missing: { sign: "–", tone: "neutral", words: "No answer yet" },
  unmarked: { sign: "●", tone: "neutral", words: "For staff to mark" },
  too_large: { sign: "?", tone: "warn", words: "Too large to decide" },
  error: { sign: "?", tone: "warn", words: "Could not be decided" },
};

const POWERS = {
  plain:
    "Check tells whether an answer can be read, keeps the rules and gets the examples right. " +
    "It cannot tell whether the answer is correct.",
  "self-check":
    "Check tells whether an answer can be read and keeps the rules and, for most kinds of " +
    "problem, whether it is right or wrong. It gives no score.",
  practice: "This page is for practice: Check gives the score and the grader's feedback.",
};

/** @param {number} points */
export const rounded = (points) => Number(points.toFixed(2));

/**
 * @param {{problem: import("workbook/checker/types.js").Problem, mode: keyof typeof POWERS,
 *   checks: import("workbook/sheet/checks.js").Checks, line: import("workbook/sheet/reply.js").Line,
 *   play: ((word: string) => void) | null}} props
 */
export function Verdict({ problem: { id, points }, mode, checks, line, play }) {
  const said = checks.last(id);
  const fresh = checks.current(id) !== null;
  const busy = checks.busyWith !== null;
  const report = (/** @type {import("workbook/checker/types.js").Check} */ check) => {
    const { sign, tone, words } = VERDICTS[check.status];
    const { score, counterexample: word } = check;
    const excerpt = (/** @type {(typeof check.messages)[0]} */ message) =>
      check.status === "invalid" ? inText(message, said?.text ?? "") : null;
    return html`<div class=${`said is-${fresh ? tone : "stale"}`}>
      ${!fresh && html`<p>You have changed the answer since this check:</p>`}
      <p class="headline">
        ${`${sign} ${words}${score === null ? "" : ` · ${rounded(score)} of ${points} points`}`}
      </p>
      ${check.status === "plausible" && html`<p>That does not mean that it is correct.</p>`}
      <${Messages} messages=${check.messages} excerpt=${excerpt} />
      ${
        play &&
        word !== null &&
        html`<button onClick=${() => play(word)}>
          Play the run on <code>${word || "ε"}</code>
        </button>`
      }
      ${check.derived && html`<${Trees} ...${check.derived} />`}
      ${check.drawings.map(
        ({ caption, machine }) =>
          html`<figure>
            <figcaption>${caption}</figcaption>
            <${Diagram} machine=${machine} label=${caption} />
          </figure>`,
      )}
    </div>`;
  };
  const progress =
    line.state === "ready" ? `Checking ${checks.busyWith}…` : "Starting the checker…";
  return html`<section class="sheet-verdict" aria-label="Verdict">
    <div class="row">
      <button
        class="primary"
        disabled=${line.state === "failed"}
        aria-disabled=${busy}
        onClick=${() => checks.run(id)}
      >
        Check
      </button>
      ${busy && html`<button onClick=${checks.stop}>Stop</button>`}
      <p class="quiet">${busy ? progress : POWERS[mode]}</p>
    </div>
    ${line.state === "starting" && !busy && html`<p class="quiet">Starting the checker…</p>`}
    <div aria-live="polite">
      ${said?.check && report(said.check)}
      ${said?.failure && fresh && html`<p class="said is-warn">${said.failure}</p>`}
    </div>
  </section>`;
}
