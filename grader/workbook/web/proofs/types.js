/**
 * What the previews of proofs are told. See bridge/proofs.py and bridge/samples.py. A word comes as
 * text to show: a long one has exponents, and the empty one is "".
 *
 * @typedef {object} Split
 * @property {string[]} parts x, y and z.
 * @property {string} copies The pump for this split, or why there is none; "" if it is not read.
 * @property {string[] | null} pumped x, the copies of y, and z.
 *
 * @typedef {object} Pumped
 * @property {string} letter What the student calls the pumping length.
 * @property {{text: string, length: number} | null} word
 * @property {Split[]} splits A few of them.
 * @property {number} splitCount
 * @property {string} note
 *
 * @typedef {object} FiveParts
 * @property {string[]} parts u, v, x, y and z.
 * @property {Omit<Split, "parts">[]} pumps What each pump makes of them; none if they are not read.
 *
 * @typedef {Omit<Pumped, "splits"> & {splits: FiveParts[]}} PumpedInFive
 *
 * @typedef {{n: number, text: string}} Member
 *
 * @typedef {object} Fooled
 * @property {Member[]} members The first few.
 * @property {Member[]} pair Those for i and j.
 * @property {string | null} suffix
 * @property {string} note
 *
 * @typedef {object} Shown An automaton.
 * @property {import("workbook/canvas/types.js").Machine | null} machine Null if it is too large.
 * @property {string[] | null} words The first that it accepts, if they could be worked out.
 * @property {boolean} hasMore Whether it accepts others too.
 * @property {string} note
 *
 * @typedef {object} Constructed
 * @property {string[]} samples The language of each DFA that can be chosen.
 * @property {Shown[]} given
 * @property {Shown | null} built Null until the construction can be read.
 *
 * @typedef {object} PreviewProps
 * @property {import("workbook/checker/types.js").Problem} problem
 * @property {import("workbook/fields/types.js").Form} form
 * @property {import("workbook/sheet/work.js").Values} values
 * @property {import("workbook/sheet/reply.js").Line} line
 */

export {};
