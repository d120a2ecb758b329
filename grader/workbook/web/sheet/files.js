/** Files on their way out of the page and into it. */

import { fits } from "workbook/sheet/views.js";
import { BLANK, draftOf, replaced } from "workbook/sheet/work.js";
import { otherTitle } from "workbook/yaml/file.js";

/** @param {string} name @param {string} content @param {string} type */
export function download(name, content, type = "application/octet-stream") {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  // The browser may still be asking where to put it.
  setTimeout(() => URL.revokeObjectURL(link.href), 600_000);
}

/** @type {(file: File) => Promise<{name: string, base64: string}>} */
function encoded(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onerror = () => reject(reader.error);
    reader.onload = () =>
      resolve({ name: file.name, base64: String(reader.result).split(",")[1] ?? "" });
    reader.readAsDataURL(file);
  });
}

/**
 * Puts the files' answers in front, and leaves the other problems alone.
 * @param {File[]} chosen
 * @param {string} inView
 * @param {import("workbook/checker/types.js").Sheet} sheet
 * @param {import("workbook/checker/types.js").Checker} checker
 * @param {import("workbook/sheet/store.js").Store} store
 */
export async function openAnswers(chosen, inView, { title, problems }, checker, store) {
  const files = await Promise.all(chosen.map(encoded));
  const { answers, messages } = await checker.call("open", { files, id: inView });
  const warnings = [];
  for (const file of chosen) {
    const other = otherTitle(await file.slice(0, 4000).text(), title);
    if (!other) continue;
    const text = `${file.name} was saved from “${other}”, which may be another homework.`;
    warnings.push({ style: "fault", text });
  }
  const found = [];
  for (const { id, forms } of problems.filter((problem) => Object.hasOwn(answers, problem.id))) {
    const text = answers[id];
    const reading = await checker.call("read", { id, text }).catch(() => null);
    const fitting = forms.findIndex((form) => reading && fits(form, reading));
    found.push({ id, text, form: fitting < 0 ? store.get(id).form : fitting });
  }
  // Nothing is changed until all has been read.
  const before = found.map(({ id, form }) => ({ id, form, work: store.get(id) }));
  const why = `Before opening ${chosen.map((file) => file.name).join(", ")}`;
  for (const { id, text, form } of found) {
    const same = draftOf(store.get(id), form).text === text;
    const draft = { ...BLANK, text, typed: true };
    store.update(id, (work) => (same ? { ...work, form } : replaced(work, form, draft, why)));
  }
  const undo = () => {
    for (const { id, form, work } of before) {
      store.update(id, (now) => ({
        ...replaced(now, form, draftOf(work, form), "Before opening was undone"),
        form: work.form,
      }));
    }
  };
  return { ids: found.map(({ id }) => id), messages: [...warnings, ...messages], undo };
}
