/** The sentence reader's weights. `src/tools/reader/trainer/network.py` describes the network. */

export const VECTOR = 160;
export const STATE = 192;
/** What an LSTM passes on of its state, to its own next step and to the head. */
export const SUMMARY = 64;
export const HIDDEN = 320;
export const CASE_HIDDEN = 64;
/** The kernel reads this many rows of a layer side by side. */
export const BAND = 32;
/** Lower case, a capital and anything else. The rest of their band is unused. */
export const CASES = BAND;
/** The most symbols in one pass. `text/sentences.ts` cuts a sentence well before this. */
export const MOST_SYMBOLS = 256;

/** The layers in the order of the file, each as its number of outputs and of inputs. */
export const LAYERS = {
  fromLeft: [4 * STATE, VECTOR + SUMMARY],
  leftSummary: [SUMMARY, STATE],
  fromRight: [4 * STATE, VECTOR + SUMMARY],
  rightSummary: [SUMMARY, STATE],
  hidden: [HIDDEN, 2 * SUMMARY + 2 * VECTOR],
  query: [VECTOR, HIDDEN],
  caseHidden: [CASE_HIDDEN, HIDDEN + VECTOR],
  case: [CASES, CASE_HIDDEN],
} as const;

/** Vectors and weights are 8-bit numbers, to be multiplied by the scale of their row. */
export const READER_FORMAT = {
  file: 'reader.bin',
  version: 3,
  layout: {
    /** The symbols in id order, one a line. Only the lexicon's compiler reads them. */
    vocabulary: Uint8Array,
    /** log10 of each symbol's share of the training text. */
    frequencies: Float32Array,
    vectors: Int8Array,
    vectorScales: Float32Array,
    weights: Int8Array,
    weightScales: Float32Array,
    biases: Float32Array,
  },
} as const;
