/**
 * Steps through a run, or plays it.
 * @typedef {{word: string, step: number, playing: boolean}} Position `step` counts those loaded.
 */

import { useEffect, useState } from "preact/hooks";
import { html } from "workbook/html.js";
import { viewOfStep } from "workbook/runs/steps.js";
import { outcome } from "workbook/sheet/words.js";

/** Steps a second. */
const SPEEDS = [1.25, 4, 12, 40];
const SPEED_NAMES = ["Slow", "Steady", "Fast", "Very fast"];
const PATIENCE_SECONDS = 30;

/** The slowest at which a run is not tedious. @param {number} steps */
const speedFor = (steps) =>
  SPEEDS.find((speed) => steps / speed <= PATIENCE_SECONDS) ?? SPEEDS[SPEEDS.length - 1];

/**
 * @param {{run: import("workbook/checker/types.js").Run, position: Position,
 *   move: (position: Position | null) => void}} props
 */
export function Player({ run, position, move }) {
  const last = run.steps.length - 1;
  const step = Math.min(position.step, last);
  const playing = position.playing && step < last;
  const { word, where, afterword, memory, isLong } = viewOfStep(run, step);
  const [chosenSpeed, chooseSpeed] = useState(0);
  const speed = isLong ? chosenSpeed || speedFor(last) : SPEEDS[0];
  useEffect(() => {
    if (!playing) return;
    const next = { ...position, step: step + 1, playing: step + 1 < last };
    const timer = setTimeout(() => move(next), 1000 / speed);
    return () => clearTimeout(timer);
  }, [position, playing, speed]);
  const go = (/** @type {number} */ to) =>
    move({ ...position, step: Math.min(Math.max(to, 0), last), playing: false });
  const play = () => move({ ...position, step: step === last ? 0 : step, playing: !playing });
  const onKeyDown = (/** @type {KeyboardEvent} */ event) => {
    const to = { ArrowLeft: step - 1, ArrowRight: step + 1, Home: 0, End: last }[event.key];
    if (to === undefined || event.target instanceof HTMLSelectElement) return;
    event.preventDefault();
    go(to);
  };
  /** @type {(take: (value: number) => void) => (event: {currentTarget: {value: string}}) => void} */
  const onNumber = (take) => (event) => take(Number(event.currentTarget.value));
  const pace = html`<span class="row pace">
    <input
      type="range"
      aria-label="Step"
      aria-valuetext=${run.steps[step].number}
      max=${last}
      value=${step}
      onInput=${onNumber(go)}
    />
    <select aria-label="Speed" value=${speed} onChange=${onNumber(chooseSpeed)}>
      ${SPEEDS.map((each, index) => html`<option value=${each}>${SPEED_NAMES[index]}</option>`)}
    </select>
  </span>`;
  // A screen reader could not keep up with a long run, and so is told only where it pauses.
  return html`<div class="sheet-player" role="group" aria-label="Run" onKeyDown=${onKeyDown}>
    ${word} ${isLong && memory}
    <span class="where" role="status" aria-live=${isLong && playing ? "off" : "polite"}>
      ${where}${step === last && html`, <strong>${run.endingInFull ?? outcome(run)}</strong>${afterword}`}
    </span>
    ${isLong && pace}
    <span class="row">
      <button aria-disabled=${step === 0} onClick=${() => go(step - 1)}>Back</button>
      <button aria-disabled=${step === last} onClick=${() => go(step + 1)}>Forward</button>
      <button class="play" onClick=${play}>${playing ? "Pause" : "Play"}</button>
      <button aria-label="Close the run" onClick=${() => move(null)}>×</button>
    </span>
    ${!isLong && memory} ${run.cut && html`<p class="quiet">${run.cut}</p>`}
  </div>`;
}
