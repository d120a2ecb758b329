/** Steps through a run, showing how much of the word has been read, and any stack. */

import { useEffect } from "preact/hooks";
import { html } from "workbook/html.js";
import { outcome } from "workbook/sheet/words.js";

/** @typedef {{word: string, step: number, playing: boolean}} Position */

const STEP_MS = 800;

/** With its top on the left, as in a move. @param {{top: string[], height: number}} props */
function Stack({ top, height }) {
  const more = height - top.length;
  return html`<div class="stack" role="group" aria-label="Stack">
    <span class="quiet">Stack, top first</span>
    ${top.map((symbol) => html`<code>${symbol}</code>`)} ${height === 0 && html`<span>empty</span>`}
    ${more > 0 && html`<span>and ${more} more</span>`}
  </div>`;
}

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
  const { states, read = step, move: taken, stack } = run.steps[step];
  const where = states.length ? `in ${states.join(", ")}` : "no state is left";
  // With a stack, only one of the runs is shown.
  const others = stack && !run.accepted ? ". No other run accepts it either." : "";
  return html`<div class="sheet-player" role="group" aria-label="Run" onKeyDown=${onKeyDown}>
    <code class="tape" aria-hidden="true">
      <span>${signs.slice(0, read).join("")}</span
      >${signs.slice(read).join("") || (read ? "" : "ε")}
    </code>
    <span class="where" role="status">
      ${`${read} of ${signs.length} read: ${where}${taken ? ` after ${taken}` : ""}`}
      ${step === last && html`, <strong>${outcome(run)}</strong>${others}`}
    </span>
    <span class="row">
      <button aria-disabled=${step === 0} onClick=${() => go(step - 1)}>Back</button>
      <button aria-disabled=${step === last} onClick=${() => go(step + 1)}>Forward</button>
      <button onClick=${play}>${playing ? "Pause" : "Play"}</button>
      <button aria-label="Close the run" onClick=${() => move(null)}>×</button>
    </span>
    ${stack && html`<${Stack} ...${stack} />`}
  </div>`;
}
