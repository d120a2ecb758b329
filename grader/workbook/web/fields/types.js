/**
 * The ways in which a problem can be answered. See problems/forms.py.
 *
 * @typedef {object} Field One key of an answer.
 * @property {string} key
 * @property {string} label
 * @property {"line" | "lines" | "words" | "sort" | "steps" | "rules" | "text" | "one" | "several"
 *   | "grammar" | "derivation" | "derivations" | "triangle"}
 *   kind One text; a list of texts; a list of words, of which "" is one; `choices` sorted under
 *   `accepts` and `rejects`; one text for each of `choices`; a list of {token, regex, when}; prose;
 *   a list of one of `choices`; a list of any of them; rules, as one text; the steps that follow the
 *   start variable, which is the one of `choices`; two such lists; the rows of a CYK table for the
 *   symbols in `choices`.
 * @property {string} hint
 * @property {string[]} signs Hard to type, and so offered as buttons.
 * @property {string[]} choices
 * @property {boolean} wordlike Whether ε alone in one of its boxes is the empty word.
 * @property {string} before In a proof, the sentence up to this blank.
 * @property {string} after And the rest of it.
 *
 * @typedef {object} Form One way to answer a problem.
 * @property {string} label Such as "Automaton", "Regex" or "Fooling set".
 * @property {"machine" | "fields"} kind
 * @property {Field[]} fields
 * @property {boolean} deterministic For a machine: whether it must be a DFA.
 * @property {boolean} emptyMoves For a machine: whether they are allowed.
 * @property {boolean} testable Whether words can be run through such an answer.
 * @property {"" | "pumping" | "five_parts" | "fooling" | "construction"} preview What is shown of a
 *   proof as it is typed. Such a form reads as sentences.
 *
 * @typedef {string | string[] | string[][] | {token: string, regex: string, when: string}[]} Value
 */

export {};
