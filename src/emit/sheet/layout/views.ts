/** Annotates the views of a part, and sets them side by side. */
import { isAnnotated } from "../../../checker/callouts.js";
import type { Feature, Part } from "../../../checker/model.js";
import { featureLabel } from "../../annotations/feature.js";
import { type Box, column, row } from "../../scene/box.js";
import { boxAround } from "../../scene/geometry.js";
import { H, lettering, paragraph } from "../../scene/lettering.js";
import type { Shape } from "../../scene/scene.js";
import { annotate, type AnnotatedView } from "./annotate.js";
import { balloonPlaces } from "./balloons.js";
import { keyLabel } from "./labels.js";
import { leaders } from "./leaders.js";
import type { Aside, Projection, View } from "./view.js";

export interface Views {
  box: Box;
  details: Box[];
  /** The features that stand on no view, and the numbers of those that a leader points at. */
  listed: Feature[];
  keys: Map<Feature, number>;
  /** The features whose balloons found room. */
  ballooned: Set<Feature>;
  /** The holes whose places no dimensions give. */
  tabled: Feature[];
  /** How many could have stood on a view, and found no room. */
  crowded: number;
  /** Of a piece on the most crowded view. */
  meanCost: number;
}

const VIEW_GAP = 10;

function viewBox({ view, canvas, unplaced }: AnnotatedView): Box {
  const elements = new Set(view.sites.filter(({ feature }) => feature.element).map(({ feature }) => feature));
  const ownerOf = ({ features: [feature] }: Aside): Feature | undefined =>
    feature && elements.has(feature) ? feature : undefined;
  const asidesOf = (owner?: Feature): Shape[] =>
    view.asides.filter((aside) => ownerOf(aside) === owner).flatMap((aside) => canvas.shapesOf(aside));
  const annotations = view.sites.flatMap((site): Shape[] => {
    const { feature } = site;
    const shapes = [...canvas.shapesOf(site), ...(feature.element ? asidesOf(feature) : [])];
    return unplaced.has(site) ? shapes : [{ kind: "group", id: feature.id, label: featureLabel(feature), shapes }];
  });
  return boxAround([...canvas.background(), ...asidesOf(), ...annotations]);
}

function captionOf({ name, title, mark }: NonNullable<View["detail"]>, views: AnnotatedView[]): Box {
  const isMarked = mark && !views.some(({ unplaced }) => unplaced.has(mark));
  return isMarked && title ? lettering(title, 1.4 * H) : paragraph(name, 50);
}

export function layOutViews(
  part: Part,
  projection: Projection,
  balloons?: ReadonlyMap<Feature | undefined, string>,
): Views {
  const annotated = projection.views.map((view) => annotate(view, part));
  const [shown, keys, tabled] = [new Set<Feature>(), new Map<Feature, number>(), new Set(projection.tabled)];
  const ballooned = new Set<Feature>();
  let crowded = 0;
  for (const { view, canvas, unplaced } of annotated) {
    for (const site of view.sites) {
      if (!unplaced.has(site)) shown.add(site.feature);
      else if (canvas.place(site, leaders(site.spots, keyLabel(keys.size + 1), "slanted", part)))
        keys.set(site.feature, keys.size + 1);
      if (unplaced.has(site) && site.feature.targets.length === 0) crowded++;
    }
    for (const site of balloons ? view.sites : []) {
      const numbers = balloons?.get(site.feature);
      if (numbers && canvas.place(site, balloonPlaces(canvas.blocksOf(site), numbers))) ballooned.add(site.feature);
    }
    for (const aside of view.asides) if (unplaced.has(aside)) for (const feature of aside.features) tabled.add(feature);
  }
  const listed = part.features.filter((feature) => isAnnotated(feature) && !shown.has(feature));
  return {
    box: row(annotated.filter(({ view }) => !view.detail).map(viewBox), VIEW_GAP),
    details: annotated.flatMap((one) =>
      one.view.detail ? [column([captionOf(one.view.detail, annotated), viewBox(one)], 2, "centre")] : [],
    ),
    listed: listed.sort((a, b) => (keys.get(a) ?? 1e9) - (keys.get(b) ?? 1e9)),
    keys,
    ballooned,
    tabled: [...tabled],
    crowded,
    meanCost: Math.max(...annotated.map(({ canvas }) => canvas.cost / Math.max(8, canvas.pieceCount))),
  };
}
