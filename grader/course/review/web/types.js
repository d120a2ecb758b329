/**
 * What the page is given. course/review/page.py, items.py and pieces.py write it.
 *
 * @typedef {object} Problem
 * @property {string} id
 * @property {string} name
 * @property {number} points
 * @property {boolean} byHand
 * @property {{html: string, points: number}[]} rubric The HTML is safe to insert.
 * @property {Record<string, string>} groups Each group of wrong answers, in words.
 *
 * @typedef {object} Sheet
 * @property {string} title
 * @property {string} folder Where the files are that did not fit into the page.
 * @property {Problem[]} problems
 * @property {{student: string, points: string, comment: string}[]} adjustments To the totals.
 *
 * @typedef {object} Piece Something that was handed in.
 * @property {string} name
 * @property {number} line Where it starts in its file; 0 for a whole file.
 * @property {boolean} loose Nothing says which problem it is for.
 * @property {string} [text]
 * @property {string} [file] The name under which the page or its folder holds it.
 * @property {string} [drawing] SVG, which is safe only as a picture.
 * @property {string} [trouble] Why it cannot be shown.
 *
 * @typedef {object} Mark
 * @property {string} points As typed, and so perhaps no number.
 * @property {string} comment
 * @property {number[]} [ticked] The lines of the rubric that gave the points.
 *
 * @typedef {object} Item One answer.
 * @property {Submission} from Set by the page.
 * @property {number} problem Its index.
 * @property {"correct" | "incorrect" | "invalid" | "missing" | "too_large" | "error" | "unmarked"}
 *   status The grader's own, like the score.
 * @property {number} score
 * @property {"needed" | "astray" | "other"} list Whether a person must look at it; or it is missing,
 *   but may be in a file that was not read; or neither.
 * @property {string} digest The same for answers that were typed the same.
 * @property {string} group The same for wrong answers with one mistake; else empty.
 * @property {Piece[]} pieces
 * @property {string} read The answer as the grader understood it.
 * @property {string} said The grader's feedback.
 * @property {Mark | null} given What the marks files of this run say.
 * @property {Mark[]} setAside What they say of an earlier version of the answer.
 *
 * @typedef {object} Submission
 * @property {string} name
 * @property {string[]} keys What a marks file calls each of its students.
 * @property {boolean} late
 * @property {Item[]} items
 */

export {};
