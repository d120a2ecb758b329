/** Asks the checker as the student types. */

import { useEffect, useState } from "preact/hooks";

/**
 * @typedef {import("workbook/checker/types.js").Calls} Calls
 * @typedef {object} Line The way to the checker.
 * @property {import("workbook/checker/types.js").Checker} checker
 * @property {"starting" | "ready" | "failed"} state
 * @property {number} stops How often it was stopped, which loses the requests under way.
 * @property {import("workbook/sheet/standings.js").Standings} standings
 */

const PAUSE_MS = 180;

/**
 * The latest reply, which stays until the next so that nothing flickers. It is `fresh` if it is the
 * reply to this very request. A reply that comes after the request has changed is dropped.
 * @template {keyof Calls} K
 * @param {Line} line
 * @param {K} name
 * @param {Calls[K][0] | null} request
 * @returns {{reply: Calls[K][1] | null, asked: Calls[K][0] | null, fresh: boolean}}
 */
export function useReply({ checker, state, stops }, name, request) {
  const key = JSON.stringify(request);
  const [last, setLast] = useState(
    /** @type {{reply: Calls[K][1] | null, asked: Calls[K][0]} | null} */ (null),
  );
  useEffect(() => {
    if (!request || state !== "ready") return setLast(null);
    let wanted = true;
    const timer = setTimeout(async () => {
      const reply = await checker.call(name, request).catch(() => null);
      if (wanted) setLast({ reply, asked: request });
    }, PAUSE_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [key, state, stops]);
  if (!request || !last) return { reply: null, asked: null, fresh: false };
  return { ...last, fresh: JSON.stringify(last.asked) === key };
}
