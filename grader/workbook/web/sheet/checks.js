/** Runs Check, and remembers what it said of each answer for as long as the answer is the same. */

import { useRef, useState } from "preact/hooks";
import { Remembered } from "workbook/sheet/remembered.js";
import { draftOf } from "workbook/sheet/work.js";
import { withoutLayout } from "workbook/yaml/machine.js";

/**
 * @typedef {import("workbook/checker/types.js").Check} Check
 * @typedef {{text: string, check: Check | null, failure: string}} Said `check` is null if it failed
 *   or was stopped.
 * @typedef {ReturnType<typeof useChecks>} Checks
 */

/**
 * @param {import("workbook/checker/types.js").Sheet} sheet
 * @param {import("workbook/checker/types.js").Checker} checker
 * @param {import("workbook/sheet/store.js").Store} store
 */
export function useChecks(sheet, checker, store) {
  const [remembered] = useState(
    () => /** @type {Remembered<Check>} */ (new Remembered(sheet, "check")),
  );
  const [said] = useState(() => {
    /** @type {Map<string, Said>} */
    const saved = new Map();
    for (const { id, text } of store.answers()) {
      const check = remembered.get(id, withoutLayout(text));
      if (check) saved.set(id, { text, check, failure: "" });
    }
    return saved;
  });
  const [busyWith, setBusyWith] = useState(/** @type {string | null} */ (null));
  const [stops, setStops] = useState(0);
  const stopped = useRef(false);
  const textOf = (/** @type {string} */ id) => draftOf(store.get(id)).text;

  /** Moving a state changes no verdict. @param {string} id */
  const current = (id) => {
    const last = said.get(id);
    return last && withoutLayout(last.text) === withoutLayout(textOf(id)) ? last : null;
  };

  /** Checks this problem, and then each other answer that has changed. @param {string} first */
  const run = async (first) => {
    if (busyWith !== null) return;
    stopped.current = false;
    const others = store
      .answers()
      .map(({ id }) => id)
      .filter((id) => id !== first && !current(id));
    for (const id of [first, ...others]) {
      const text = textOf(id);
      setBusyWith(id);
      try {
        const check = await checker.call("check", { id, text });
        said.set(id, { text, check, failure: "" });
        remembered.set(id, withoutLayout(text), check);
      } catch (error) {
        const cause = error instanceof Error ? error.message : String(error);
        const failure = stopped.current ? "Stopped." : `The check failed: ${cause}`;
        said.set(id, { text, check: null, failure });
      }
      if (stopped.current) break;
    }
    setBusyWith(null);
  };

  const stop = () => {
    stopped.current = true;
    checker.stop();
    setStops(stops + 1);
  };
  return { current, last: (/** @type {string} */ id) => said.get(id), run, stop, busyWith, stops };
}
