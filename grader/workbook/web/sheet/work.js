/**
 * A student's work on one problem, as a value that is never changed in place.
 *
 * @typedef {import("workbook/canvas/types.js").Machine} Machine
 * @typedef {Record<string, import("workbook/checker/types.js").Value>} Values
 *
 * @typedef {object} Draft An answer in one of the problem's forms.
 * @property {string} text The answer itself. The drawing and the fields are only views of it.
 * @property {string} shown The text that the views stand for, which lags while YAML is read.
 * @property {boolean} typed Whether the text is the student's own, and not written from a view.
 * @property {Machine} machine
 * @property {Values} values
 *
 * @typedef {{why: string, form: number, draft: Draft}} Version An answer that was replaced.
 *
 * @typedef {object} Work
 * @property {number} form The chosen one, whose draft is handed in.
 * @property {Record<number, Draft>} drafts By form.
 * @property {string[]} words To test.
 * @property {Version[]} earlier The latest first.
 * @property {string[]} [passed] Marks of other editions' work that is not to be offered again.
 */

const VERSIONS_KEPT = 20;

/** @type {Draft} */
export const BLANK = {
  text: "",
  shown: "",
  typed: false,
  machine: { states: [], edges: [] },
  values: {},
};

/** @type {Work} */
export const UNTOUCHED = { form: 0, drafts: {}, words: [], earlier: [] };

/** @param {Work} work */
export const draftOf = (work, form = work.form) => work.drafts[form] ?? BLANK;

/** @param {Work} work */
export const isAnswered = (work, form = work.form) => draftOf(work, form).text.trim() !== "";

/** Whether there is a draft, but none in the chosen form. @param {Work} work */
export const isSetAside = (work) =>
  !isAnswered(work) && Object.keys(work.drafts).some((form) => isAnswered(work, Number(form)));

/** @type {(work: Work, form: number, change: Partial<Draft>) => Work} */
export function edited(work, form, change) {
  return { ...work, drafts: { ...work.drafts, [form]: { ...draftOf(work, form), ...change } } };
}

/** @type {(work: Work, version: Version) => Work} */
export function keeping(work, version) {
  if (!version.draft.text.trim()) return work;
  const others = work.earlier.filter(({ draft }) => draft.text !== version.draft.text);
  return { ...work, earlier: [version, ...others].slice(0, VERSIONS_KEPT) };
}

/**
 * The work with another answer in front. The one that it displaces is kept, for the reason given.
 * @type {(work: Work, form: number, draft: Draft, why: string) => Work}
 */
export function replaced(work, form, draft, why) {
  const kept = keeping(work, { why, form, draft: draftOf(work, form) });
  const earlier = kept.earlier.filter((version) => version.draft.text !== draft.text);
  return { ...edited(kept, form, draft), form, earlier };
}

/**
 * The work after an edit in a view. Typed YAML may hold more than a view shows, so it is kept.
 * @type {(work: Work, form: number, text: string, view: Partial<Draft>) => Work}
 */
export function rewritten(work, form, text, view) {
  const draft = draftOf(work, form);
  const kept = draft.typed ? keeping(work, { why: "The YAML as it was typed", form, draft }) : work;
  return edited(kept, form, { ...view, text, shown: text, typed: false });
}

/** Saved work, or null if it is damaged. @type {(saved: string) => Work | null} */
export function revived(saved) {
  try {
    /** @type {Work} */
    const work = JSON.parse(saved);
    const drafts = [...Object.values(work.drafts), ...work.earlier.map(({ draft }) => draft)];
    const whole = drafts.every(
      ({ text, machine, values }) =>
        typeof text === "string" && values && [machine.states, machine.edges].every(Array.isArray),
    );
    return whole && Array.isArray(work.words) ? work : null;
  } catch {
    return null;
  }
}
