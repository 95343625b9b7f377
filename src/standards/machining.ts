/**
 * What machining achieves. The economical figures are those of Knyazyev's "Operation dimensions", appendix 7. That has
 * no fine turning, lapping or superfinishing; their figures, and every method's utmost, are handbook values.
 */

export type Surface = "outer" | "inner" | "flat";

/** The finest ISO 286 grade, and the finest Ra in micrometres. */
export interface Reach {
  grade: number;
  ra: number;
}

export interface Capability {
  economical: Reach;
  utmost: Reach;
  surfaces: Surface[];
}

const any: Surface[] = ["outer", "inner", "flat"];

const method = (grade: number, ra: number, utmostGrade: number, utmostRa: number, surfaces = any): Capability => ({
  economical: { grade, ra },
  utmost: { grade: utmostGrade, ra: utmostRa },
  surfaces,
});

/** A method without a stage stands for its finest stage in the appendix. */
export const capabilities: Readonly<Record<string, Capability>> = {
  "rough-turning": method(12, 5, 11, 3.2),
  "semi-finish-turning": method(11, 2.5, 9, 1.6),
  "finish-turning": method(10, 2.5, 8, 0.8),
  turning: method(10, 2.5, 8, 0.8),
  "fine-turning": method(7, 0.32, 5, 0.1),
  "rough-boring": method(12, 2.5, 11, 2.5, ["inner", "flat"]),
  "semi-finish-boring": method(11, 2.5, 9, 1.6, ["inner", "flat"]),
  "finish-boring": method(9, 2.5, 8, 0.8, ["inner", "flat"]),
  boring: method(7, 0.15, 6, 0.1, ["inner", "flat"]),
  "fine-boring": method(7, 0.15, 5, 0.1, ["inner", "flat"]),
  "rough-milling": method(11, 1.25, 11, 1.25),
  "semi-finish-milling": method(11, 1.25, 10, 1.25),
  "finish-milling": method(10, 0.63, 8, 0.63),
  milling: method(7, 0.15, 7, 0.15),
  "fine-milling": method(7, 0.15, 6, 0.15),
  "rough-grinding": method(9, 0.32, 8, 0.32),
  "semi-finish-grinding": method(7, 0.32, 6, 0.32),
  "finish-grinding": method(6, 0.08, 5, 0.08),
  grinding: method(5, 0.04, 4, 0.04),
  "fine-grinding": method(5, 0.04, 4, 0.04),
  drilling: method(12, 5, 11, 1.6, ["inner"]),
  "core-drilling": method(11, 2.5, 10, 1.6, ["inner"]),
  reaming: method(7, 0.32, 6, 0.32, ["inner"]),
  broaching: method(7, 0.32, 6, 0.32),
  honing: method(6, 0.02, 4, 0.02),
  lapping: method(3, 0.012, -1, 0.006),
  // It smooths a ground surface, and does not correct its size.
  superfinishing: method(5, 0.025, 4, 0.012),
};

export interface Route extends Reach {
  steps: string[];
}

const route = (grade: number, ra: number, steps: string): Route => ({ grade, ra, steps: steps.split(" ") });

/** Cheapest first: by the number of steps, and then by how dear their tools are. */
const routes = {
  outer: [
    route(12, 5, "turning"),
    route(10, 2.5, "rough-turning finish-turning"),
    route(9, 0.63, "turning grinding"),
    route(7, 0.63, "rough-turning finish-turning grinding"),
    route(7, 0.32, "rough-turning finish-turning fine-grinding"),
    route(6, 0.32, "turning rough-grinding finish-grinding"),
    route(5, 0.16, "rough-turning finish-turning rough-grinding fine-grinding"),
    route(5, 0.08, "rough-turning finish-turning rough-grinding finish-grinding fine-grinding"),
    route(5, 0.025, "rough-turning finish-turning rough-grinding fine-grinding superfinishing"),
    route(3, 0.012, "rough-turning finish-turning rough-grinding fine-grinding lapping"),
  ],
  /** In solid metal. */
  inner: [
    route(12, 20, "drilling"),
    route(11, 2.5, "drilling core-drilling"),
    route(9, 1.25, "drilling reaming"),
    route(9, 0.32, "drilling broaching"),
    route(7, 0.32, "drilling reaming reaming"),
    route(7, 0.32, "drilling core-drilling grinding"),
    route(7, 0.15, "drilling core-drilling fine-boring"),
    route(6, 0.02, "drilling core-drilling fine-boring honing"),
    route(3, 0.012, "drilling core-drilling grinding honing lapping"),
  ],
  /** In a blank that has the hole. */
  bore: [
    route(12, 2.5, "rough-boring"),
    route(9, 2.5, "rough-boring finish-boring"),
    route(9, 1.25, "rough-boring reaming"),
    route(7, 0.15, "rough-boring finish-boring fine-boring"),
    route(7, 0.15, "rough-boring finish-boring grinding"),
    route(7, 0.04, "rough-boring finish-boring honing"),
    route(6, 0.02, "rough-boring fine-boring honing"),
    route(3, 0.012, "rough-boring finish-boring grinding honing lapping"),
  ],
  flat: [
    route(11, 1.25, "rough-milling"),
    route(10, 0.63, "rough-milling finish-milling"),
    route(8, 0.15, "rough-milling grinding"),
    route(7, 0.32, "rough-milling broaching"),
    route(7, 0.15, "rough-milling finish-milling fine-milling"),
    route(7, 0.04, "rough-milling rough-grinding fine-grinding"),
    route(3, 0.012, "rough-milling rough-grinding fine-grinding lapping"),
  ],
};

export type RouteFamily = keyof typeof routes;

export const reaches = (reach: Reach, wanted: Reach): boolean => reach.grade <= wanted.grade && reach.ra <= wanted.ra;

const withoutStage = (name: string): string => name.replace(/^(?:rough|semi-finish|finish|fine)-/, "");

/** With `last`, the cheapest that ends in that method, if there is one. */
export function cheapestRoute(family: RouteFamily, wanted: Reach, last?: string): Route | undefined {
  if (last === undefined) return routes[family].find((one) => reaches(one, wanted));
  const able = routes[family].filter((one) => reaches(one, wanted));
  return able.find(({ steps }) => withoutStage(steps.at(-1) ?? "") === withoutStage(last)) ?? able[0];
}
