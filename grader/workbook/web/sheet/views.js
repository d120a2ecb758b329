/** Turns what the checker read in a text into the drawing or the fields that show it. */

import { tidied } from "workbook/canvas/tidy.js";
import { textsOf } from "workbook/fields/text.js";
import { BLANK, draftOf, replaced } from "workbook/sheet/work.js";
import { withBends } from "workbook/yaml/machine.js";

/**
 * @typedef {import("workbook/canvas/types.js").Machine} Machine
 * @typedef {import("workbook/fields/types.js").Form} Form
 * @typedef {import("workbook/checker/types.js").Reading} Reading
 * @typedef {import("workbook/sheet/work.js").Draft} Draft
 * @typedef {import("workbook/sheet/work.js").Work} Work
 */

const GAP = 140;
const COLUMNS = 4;

/** The first place on a grid that is clear of the states. @param {{x: number, y: number}[]} taken */
export function freePlace(taken) {
  for (let cell = 0; ; cell++) {
    const x = 100 + GAP * (cell % COLUMNS);
    const y = 110 + GAP * Math.floor(cell / COLUMNS);
    if (taken.every((other) => Math.hypot(other.x - x, other.y - y) > GAP * 0.7)) return { x, y };
  }
}

/** @type {(machine: Machine, before: Machine) => Machine} */
function placedLike(machine, before) {
  const places = new Map(before.states.map(({ name, x, y }) => [name, { x, y }]));
  const taken = machine.states.flatMap(({ name }) => places.get(name) ?? []);
  if (taken.length * 2 < machine.states.length) return tidied(machine);
  const states = machine.states.map((state) => {
    const place = places.get(state.name) ?? freePlace(taken);
    taken.push(place);
    return { ...state, ...place };
  });
  return { ...machine, states };
}

/**
 * Whether the form has a place for all that was read.
 * @type {(form: Form, reading: Pick<Reading, "machine" | "values">) => boolean}
 */
export function fits(form, { machine, values }) {
  if (form.kind === "machine") return machine !== null;
  const keys = form.fields.flatMap(({ kind, key }) =>
    kind === "sort" ? ["accepts", "rejects"] : [key],
  );
  return values !== null && Object.keys(values).every((key) => keys.includes(key));
}

/**
 * The form for a draft that was saved as form number `was`, when the problem may have had others.
 * If none can show it, its text is to be read afresh.
 * @type {(draft: Draft, was: number, forms: Form[]) => {form: number, draft: Draft}}
 */
function rehoused(draft, was, forms) {
  const isDrawn = draft.machine.states.length > 0;
  const isFilled = Object.keys(draft.values).length > 0;
  const view = { machine: isDrawn ? draft.machine : null, values: isFilled ? draft.values : null };
  const canShow = (/** @type {Form} */ form) => !(isDrawn || isFilled) || fits(form, view);
  const form = forms[was] && canShow(forms[was]) ? was : forms.findIndex(canShow);
  if (form >= 0) return { form, draft };
  return { form: 0, draft: { ...BLANK, text: draft.text, typed: true } };
}

/** Saved work, in the forms that its problem has now. @type {(work: Work, forms: Form[]) => Work} */
export function fitted(work, forms) {
  const earlier = work.earlier.map((old) => ({ ...old, ...rehoused(old.draft, old.form, forms) }));
  const others = Object.keys(work.drafts)
    .map(Number)
    .filter((was) => was !== work.form && draftOf(work, was).text.trim());
  // The chosen draft comes last, and so stays the chosen one.
  return [...others, work.form].reduce(
    (so, was) => {
      const { form, draft } = rehoused(draftOf(work, was), was, forms);
      return { ...replaced(so, form, draft, "Before the problem changed"), form };
    },
    /** @type {Work} */ ({ ...work, drafts: {}, earlier }),
  );
}

/** @type {(form: Form, reading: Reading, draft: Draft) => Partial<Draft>} */
export function viewOf(form, reading, { text, machine: before }) {
  if (form.kind === "machine" && reading.machine) {
    const { machine, placed } = reading;
    return { machine: placed ? withBends(machine, text) : placedLike(machine, before) };
  }
  const values = { ...reading.values };
  for (const { key, kind, signs } of form.fields) {
    if (kind === "words") values[key] = textsOf(values[key]).map((word) => word || "ε");
    if (kind === "line" && values[key] === "" && signs.includes("ε")) values[key] = "ε";
  }
  return { values };
}
