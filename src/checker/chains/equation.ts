/** Reads a chain's formula and block. */
import type { Literal, Statement } from "../../parser/syntax.js";
import { choices } from "../../parser/vocabulary.js";
import { choose } from "../blocks.js";
import { attempt } from "../findings.js";
import { readWhole } from "../numbers.js";
import type { Scope } from "../scope.js";
import { bothRequirements, readRequirement } from "../sizes/requirement.js";
import { type Correlation, mixingOf } from "../statistics/correlation.js";
import { twoSidedQuantile, USUAL_RISK } from "../statistics/normal.js";
import { readTemperatures, warnWithoutExpansion } from "../temperature.js";
import { unitFactor } from "./dimensions.js";
import type { ChainSource, Correlated, Linked, Linker } from "./linker.js";
import type { Equation } from "./model.js";
import { compileFormula } from "./tape.js";

const MOST_SAMPLES = 1e10;

function readRisk(scope: Scope, literal: Literal): number {
  if (literal.unit !== "%" && literal.unit !== "ppm") {
    scope.refuse(
      "wrong-unit",
      literal,
      "a risk is in % or ppm",
      `write \`${literal.digits}%\` or \`${literal.digits} ppm\``,
    );
  }
  const risk = literal.value / (literal.unit === "%" ? 100 : 1e6);
  if (risk >= 1e-15 && risk < 1) return risk;
  return scope.refuse(
    "invalid-number",
    literal,
    "a risk lies above 0 and below 100 %",
    "for no risk at all, use `method worst-case`",
  );
}

function readCorrelations({ scope, variables }: Equation, correlated: Correlated[]): Correlation[] {
  const byPair = new Map<string, Correlation>();
  const own = new Set<string>();
  for (const statement of correlated) {
    const { pair, coefficient, isInherited } = statement;
    const [first = -1, second = -1] = pair.map((variable) => variables.indexOf(variable)).sort((a, b) => a - b);
    const key = `${first} ${second}`;
    const refuse = (message: string, hint: string): never =>
      scope.refuse("invalid-correlation", statement, message, hint);
    if (isInherited && (first < 0 || first === second || Math.abs(coefficient) > 1)) continue;
    if (first < 0)
      refuse(
        `\`${pair.find((variable) => !variables.includes(variable))?.id}\` is not a link of this chain`,
        "name two of its links",
      );
    if (first === second) refuse("a link cannot be correlated with itself", "name two links");
    if (Math.abs(coefficient) > 1) refuse(`a correlation cannot be ${coefficient}`, "write a coefficient from -1 to 1");
    if (own.has(key)) refuse("this pair is correlated twice", "keep one");
    if (!isInherited) own.add(key);
    byPair.set(key, [first, second, coefficient]);
  }
  return [...byPair.values()].filter(([, , coefficient]) => coefficient !== 0);
}

function correlate(equation: Equation, correlated: Correlated[]): true {
  const correlations = readCorrelations(equation, correlated);
  if (!mixingOf(correlations).isPossible) {
    const span = correlated.findLast(({ isInherited }) => !isInherited) ?? equation.definition;
    const hint = "links that both follow a third closely also follow each other; a pair that is not listed counts as 0";
    equation.scope.refuse("invalid-correlation", span, "no links can have these correlations together", hint);
  }
  equation.correlations = correlations;
  return true;
}

function readStatement(equation: Equation, statement: Statement, { dimension }: Linked, linker: Linker): true {
  const { chain } = equation;
  const scope: Scope = equation.scope;
  const { quantity } = chain;
  switch (statement.kind) {
    case "require": {
      if (statement.type || !statement.size) {
        scope.refuse(
          "invalid-requirement",
          statement,
          `\`${statement.type}\` is a type of fit`,
          "a chain requires limits, as in `require 0.1 .. 0.5` or `require >= 0`",
        );
      }
      const required = readRequirement(scope, statement.size, quantity, unitFactor(scope, dimension.length));
      chain.require = bothRequirements(scope, chain.require, required, quantity);
      break;
    }
    case "method":
      chain.method = choose(scope, statement.word, choices.method, "a method");
      break;
    case "risk":
      equation.risk = readRisk(scope, statement.value);
      equation.quantile = twoSidedQuantile(equation.risk);
      break;
    case "samples":
      if (statement.value.value > MOST_SAMPLES)
        scope.refuse(
          "too-large",
          statement.value,
          `a chain takes at most ${MOST_SAMPLES} samples`,
          "a million give the share of rejects to about 100 ppm",
        );
      equation.samples = readWhole(scope, statement.value, "the number of samples", 100, MOST_SAMPLES);
      break;
    case "seed":
      equation.seed = readWhole(scope, statement.value, "a seed", 0, 1e12);
      break;
    case "temperature":
      chain.temperature = readTemperatures(scope, statement);
      warnWithoutExpansion(
        scope,
        statement,
        equation.variables.map(({ source }) => source),
      );
      break;
    case "allocate":
      equation.allocate = {
        strategy: choose(scope, statement.word, choices.allocate, "a way to allocate"),
        start: statement.start,
        end: statement.end,
      };
      break;
    case "dependent": {
      const variable = linker.variableAt(scope, statement.link);
      const name = scope.quote(statement.link);
      if (!equation.variables.includes(variable))
        scope.refuse("unsolved", statement, `\`${name}\` is not a link of this chain`, "name one of its links");
      if (variable.source.size?.origin !== "unknown") {
        scope.warn(
          "nothing-to-solve",
          statement,
          `\`${name}\` already has its tolerance`,
          "write `?` for its tolerance, or remove `dependent`",
        );
      } else equation.dependent = variable.source;
      break;
    }
    case "unjoined":
      equation.isPlain = false;
      break;
  }
  return true;
}

export function readEquation({ chain, scope, definition, block }: ChainSource, linker: Linker): Equation {
  const linked = linker.link(chain);
  const { term, isPlain, correlated } = linked;
  chain.quantity = linked.quantity;
  const formula = term.operation === "linear" ? undefined : compileFormula(term);
  const equation: Equation = {
    chain,
    scope,
    definition,
    term,
    formula,
    variables: term.operation === "linear" ? [...term.coefficients.keys()] : (formula?.variables ?? []),
    isPlain,
    correlations: [],
    risk: USUAL_RISK,
    quantile: 3,
    samples: 1e6,
    seed: 1,
    allocate: undefined,
    dependent: undefined,
    hasErrors: block.hasErrors,
  };
  for (const statement of block.statements)
    if (!attempt(() => readStatement(equation, statement, linked, linker))) equation.hasErrors = true;
  if (correlated.length > 0 && !attempt(() => correlate(equation, correlated))) equation.hasErrors = true;
  return equation;
}
