/** Puts the weights into the kernel's memory. Each layer is cut into blocks of columns, one for each of its inputs. */
import type { Sections } from '../data/sections.ts';
import { BAND, CASE_HIDDEN, HIDDEN, LAYERS, STATE, SUMMARY, VECTOR, type READER_FORMAT } from './format.ts';
import { ONE, place, type Kernel } from './kernel.ts';

export type ReaderData = Sections<typeof READER_FORMAT>;

/** The blocks of each layer from left to right, with their numbers of columns. */
const COLUMNS = {
  fromLeft: { leftWord: VECTOR, leftState: SUMMARY },
  leftSummary: { leftSummary: STATE },
  fromRight: { rightWord: VECTOR, rightState: SUMMARY },
  rightSummary: { rightSummary: STATE },
  hidden: { summaries: 2 * SUMMARY, wordBefore: VECTOR, wordAfter: VECTOR },
  query: { query: HIDDEN },
  caseHidden: { caseContext: HIDDEN, caseWord: VECTOR },
  case: { case: CASE_HIDDEN },
} as const;

const RECTIFIED_INPUT = ['query', 'caseContext'];

type LayerName = keyof typeof LAYERS;
type BlockName = { [Layer in LayerName]: keyof (typeof COLUMNS)[Layer] }[LayerName];

/** Its numbers are byte addresses. */
export interface Block {
  /** Those of its whole layer, so only one of the layer's blocks may start from them. */
  readonly biases: number;
  /** Writes the block times `input`, plus the sums at `start`. */
  readonly apply: (start: number, input: number, output: number) => void;
}

export type Blocks = Record<BlockName, Block>;

export function loadBlocks(data: ReaderData, kernel: Kernel): Blocks {
  let [weights, scales, biases] = [
    place(kernel, data.weights),
    place(kernel, data.weightScales),
    place(
      kernel,
      Int16Array.from(data.biases, (bias) => Math.round(bias * ONE)),
    ),
  ];
  const blocks: Record<string, Block> = {};
  for (const [layer, [rows, width]] of Object.entries(LAYERS)) {
    let firstColumn = 0;
    for (const [name, columns] of Object.entries(COLUMNS[layer as LayerName])) {
      const corner = weights + BAND * firstColumn;
      const multiply = RECTIFIED_INPUT.includes(name) ? kernel.sparseLayer : kernel.layer;
      blocks[name] = { biases, apply: multiply.bind(undefined, corner, scales, rows, columns, width) };
      firstColumn += columns;
    }
    weights += rows * width;
    scales += 4 * rows;
    biases += 2 * rows;
  }
  return blocks as Blocks;
}
