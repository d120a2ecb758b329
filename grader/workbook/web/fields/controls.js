/** A fitting control for each kind of field. */

import { Derivation, Derivations } from "workbook/fields/grammars/derivation.js";
import { Grammar } from "workbook/fields/grammars/rules.js";
import { Triangle } from "workbook/fields/grammars/triangle.js";
import { rulesOf, textsOf } from "workbook/fields/text.js";
import { html } from "workbook/html.js";
import { Box, withBlank } from "workbook/sheet/inputs.js";
import { Prose } from "workbook/sheet/statement.js";

/**
 * @typedef {import("workbook/fields/types.js").Field} Field
 * @typedef {import("workbook/sheet/work.js").Values} Values
 * @typedef {import("workbook/checker/types.js").Problem["options"]} Options
 * @typedef {{field: Field, values: Values, set: (change: Values) => void, options: Options,
 *   marked: string[]}} Props `marked` names the boxes that a message is about.
 */

/** In a sentence, an empty box shows the name by which messages call it. @param {Field} field */
const placeholderOf = ({ before, label }) => (before ? label : "");

/** @param {Props} props */
function Line({ field, values, set }) {
  const { key, label } = field;
  const value = textsOf(values[key])[0] ?? "";
  const onText = (/** @type {string} */ text) => set({ [key]: text });
  return html`<${Box} ...${{ label, value, onText }} placeholder=${placeholderOf(field)} />`;
}

/** @param {Props} props */
function List({ field, values, set }) {
  const { key, kind, label } = field;
  const texts = withBlank(textsOf(values[key]));
  const box = (/** @type {string} */ text, /** @type {number} */ index) =>
    html`<${Box}
      label=${`${label} ${index + 1}`}
      value=${text}
      placeholder=${index > 0 && index === texts.length - 1 ? "another" : placeholderOf(field)}
      onText=${(/** @type {string} */ typed) => set({ [key]: texts.with(index, typed) })}
    />`;
  return html`<div class=${`list-of-${kind}`}>${texts.map(box)}</div>`;
}

/** @param {Props} props */
function Steps({ field: { key, choices }, values, set }) {
  const given = textsOf(values[key]);
  const count = Math.max(choices.length, given.length);
  const texts = Array.from({ length: count }, (_, index) => given[index] ?? "");
  const row = (/** @type {string} */ text, /** @type {number} */ index) => {
    const label = choices[index] ?? "One too many";
    const onText = (/** @type {string} */ typed) => set({ [key]: texts.with(index, typed) });
    return html`<label>
      <span>${label}</span><${Box} label=${label} value=${text} onText=${onText} />
    </label>`;
  };
  return html`<div class="list-of-steps">${texts.map(row)}</div>`;
}

/** @param {Props} props */
function Sort({ field, values, set }) {
  const sides = Object.entries({ accepts: "In the language", rejects: "Not in it" });
  /** @type {(word: string, chosen: string) => void} */
  const sort = (word, chosen) => {
    const lists = sides.map(([side]) => {
      const others = textsOf(values[side]).filter((other) => other !== word);
      return [side, side === chosen ? [...others, word] : others];
    });
    set(Object.fromEntries(lists));
  };
  const row = (/** @type {string} */ word, /** @type {number} */ index) =>
    html`<div class="sorted" role="radiogroup" aria-label=${word || "ε"}>
      <code>${word || "ε"}</code>
      ${sides.map(
        ([side, label]) =>
          html`<label>
            <input
              type="radio"
              name=${`sort-${index}`}
              checked=${textsOf(values[side]).includes(word)}
              onChange=${() => sort(word, side)}
            />${label}
          </label>`,
      )}
    </div>`;
  return html`<div>${field.choices.map(row)}</div>`;
}

/** @param {Props} props */
function Rules({ field: { key }, values, set }) {
  const given = rulesOf(values[key]);
  const filled = given.findLastIndex((rule) => rule.token || rule.regex || rule.when) + 1;
  const rules = [...given.slice(0, filled), { token: "", regex: "", when: "" }];
  const parts = /** @type {const} */ (["token", "regex", "when"]);
  const row = (/** @type {(typeof rules)[0]} */ rule, /** @type {number} */ index) =>
    html`<div class="rule">
      ${parts.map(
        (part) =>
          html`<${Box}
            label=${`Rule ${index + 1}: ${part}`}
            placeholder=${part === "when" ? "when (optional)" : part}
            value=${rule[part]}
            onText=${(/** @type {string} */ text) =>
              set({ [key]: rules.with(index, { ...rule, [part]: text }) })}
          />`,
      )}
      <button
        aria-label=${`Move rule ${index + 1} up`}
        disabled=${index === 0 || index === filled}
        onClick=${() => set({ [key]: rules.toSpliced(index - 1, 2, rule, rules[index - 1]) })}
      >
        ↑
      </button>
      <button
        aria-label=${`Remove rule ${index + 1}`}
        disabled=${index === filled}
        onClick=${() => set({ [key]: rules.toSpliced(index, 1) })}
      >
        ×
      </button>
    </div>`;
  return html`<div>${rules.map(row)}</div>`;
}

/** @param {Props} props */
function Essay({ field: { key, label }, values, set }) {
  const onInput = (/** @type {Event & {currentTarget: HTMLTextAreaElement}} */ event) =>
    set({ [key]: event.currentTarget.value });
  const value = textsOf(values[key])[0] ?? "";
  return html`<textarea class="essay" rows="10" aria-label=${label} ...${{ value, onInput }} />`;
}

/** @param {Props} props */
function Ticks({ field: { key, kind, choices }, values, set, options }) {
  const chosen = textsOf(values[key]);
  const tick = (/** @type {string} */ choice) => {
    const toggled = choices.filter((each) => chosen.includes(each) !== (each === choice));
    set({ [key]: kind === "one" ? [choice] : toggled });
  };
  const row = (/** @type {string} */ choice) => {
    const safe = options.find((option) => option.key === choice)?.html;
    return html`<label class="option">
      <input
        type=${kind === "one" ? "radio" : "checkbox"}
        name=${key}
        checked=${chosen.includes(choice)}
        onChange=${() => tick(choice)}
      />
      <span>${choice}${safe && ")"}</span> <${Prose} safe=${safe} />
    </label>`;
  };
  return html`<div>${choices.map(row)}</div>`;
}

export const CONTROLS = {
  line: Line,
  lines: List,
  words: List,
  steps: Steps,
  sort: Sort,
  rules: Rules,
  text: Essay,
  one: Ticks,
  several: Ticks,
  grammar: Grammar,
  derivation: Derivation,
  derivations: Derivations,
  triangle: Triangle,
};
