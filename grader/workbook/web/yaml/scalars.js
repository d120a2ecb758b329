/** Text as YAML. The page only writes YAML; reading it is the grader's business. */

const PLAIN = /^[A-Za-z][\w-]*$/;
const RESERVED = /^(null|true|false|yes|no|on|off)$/i;
/** What YAML takes for a line break, or refuses. */
export const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/gu;

/** @param {string} text */
export function doubleQuoted(text) {
  const escape = (/** @type {string} */ sign) =>
    `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(UNPRINTABLE, escape);
}

/** @param {string} text */
export const name = (text) =>
  PLAIN.test(text) && !RESERVED.test(text) ? text : doubleQuoted(text);

/** Single quotes leave a regex's backslashes as they were typed. @param {string} text */
export function quoted(text) {
  return text.search(UNPRINTABLE) < 0 ? `'${text.replaceAll("'", "''")}'` : doubleQuoted(text);
}
