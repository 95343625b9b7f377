import { MICROMETRE, type Nm } from "./units.js";

/** The 88-piece set of gauge blocks. Sizes here are in half micrometres, its finest step. */

const UNIT = MICROMETRE / 2;
const HALF_MM = 1000;

const series = (count: number, first: number, step: number): number[] =>
  Array.from({ length: count }, (_, index) => first + index * step);

/** 1.0005; 1.001 to 1.009; 1.01 to 1.49; and in halves of a millimetre, 0.5 to 9.5 and 10 to 100. */
const fine = [[2001], series(9, 2002, 2), series(49, 2020, 20)];
const coarse = [...series(19, 1, 1), ...series(10, 20, 20)];

export const gaugeBlockSet = (): Nm[] =>
  [...fine.flat(), ...coarse.map((halves) => halves * HALF_MM)].map((size) => size * UNIT);

let coarseStacks: (number[] | undefined)[] | undefined;

/** The fewest coarse blocks for each number of half millimetres. Each block is in the set once. */
function coarseStack(halves: number): number[] | undefined {
  if (!coarseStacks) {
    coarseStacks = [[]];
    for (const block of coarse.toReversed()) {
      for (let total = coarseStacks.length - 1; total >= 0; total--) {
        const stack = coarseStacks[total];
        if (stack && stack.length + 1 < (coarseStacks[total + block]?.length ?? Infinity))
          coarseStacks[total + block] = [block * HALF_MM, ...stack];
      }
    }
  }
  return coarseStacks[halves];
}

/** None, one or two of a series. A third never saves a block, since two and the 1 mm block reach the same. */
const upToTwo = (blocks: number[]): number[][] => [
  [],
  ...blocks.flatMap((block, index) => [[block], ...blocks.slice(0, index).map((other) => [other, block])]),
];

const sum = (blocks: number[]): number => blocks.reduce((total, block) => total + block, 0);

let choices: number[][][] | undefined;

/** The stack of fewest blocks for a size, finest first. Undefined if the set cannot make it. */
export function gaugeBlocks(size: Nm): Nm[] | undefined {
  choices ??= fine.map(upToTwo);
  const steps = [2, 20, HALF_MM];
  let stacks: number[][] = [[]];
  // Each series clears the last figure that is left.
  for (const [index, options] of choices.entries())
    stacks = stacks.flatMap((stack) =>
      options
        .filter((more) => (size / UNIT - sum(stack) - sum(more)) % (steps[index] as number) === 0)
        .map((more) => [...stack, ...more]),
    );
  const whole = stacks.flatMap((stack) => {
    const rest = coarseStack((size / UNIT - sum(stack)) / HALF_MM);
    return rest ? [[...stack, ...rest]] : [];
  });
  const [best] = whole.sort((a, b) => a.length - b.length);
  return size > 0 ? best?.map((block) => block * UNIT) : undefined;
}
