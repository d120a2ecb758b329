/** Steps through a run, showing how much of the word has been read. */

import { useEffect } from "preact/hooks";
import { html } from "workbook/html.js";
import { outcome } from "workbook/sheet/words.js";

/** @typedef {{word: string, step: number, playing: boolean}} Position */

const STEP_MS = 800;

/**
 * @param {{run: import("workbook/checker/types.js").Run, position: Position,
 *   move: (position: Position | null) => void}} props
 */
export function Player({ run, position, move }) {
  const last = run.steps.length - 1;
  const step = Math.min(position.step, last);
  const playing = position.playing && step < last;
  useEffect(() => {
    if (!playing) return;
    const next = { ...position, step: step + 1, playing: step + 1 < last };
    const timer = setTimeout(() => move(next), STEP_MS);
    return () => clearTimeout(timer);
  }, [position, playing]);
  const go = (/** @type {number} */ to) =>
    move({ ...position, step: Math.min(Math.max(to, 0), last), playing: false });
  const play = () => move({ ...position, step: step === last ? 0 : step, playing: !playing });
  const onKeyDown = (/** @type {KeyboardEvent} */ event) => {
    const to = { ArrowLeft: step - 1, ArrowRight: step + 1, Home: 0, End: last }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    go(to);
  };
  const signs = [...run.word];
  const { states } = run.steps[step];
  const where = states.length ? `in ${states.join(", ")}` : "no state is left";
  return html`<div class="sheet-player" role="group" aria-label="Run" onKeyDown=${onKeyDown}>
    <code class="tape" aria-hidden="true">
      <span>${signs.slice(0, step).join("")}</span
      >${signs.slice(step).join("") || (step ? "" : "ε")}
    </code>
    <span class="where" role="status">
      ${`${step} of ${signs.length} read: ${where}`}
      ${step === last && html`, <strong>${outcome(run)}</strong>`}
    </span>
    <span class="row">
      <button aria-disabled=${step === 0} onClick=${() => go(step - 1)}>Back</button>
      <button aria-disabled=${step === last} onClick=${() => go(step + 1)}>Forward</button>
      <button onClick=${play}>${playing ? "Pause" : "Play"}</button>
      <button aria-label="Close the run" onClick=${() => move(null)}>×</button>
    </span>
  </div>`;
}
