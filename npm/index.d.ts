/** The scenario file, version 1. Links are directed and numbered in order. */
export interface Scenario {
  /** Must be 1. The type is wider, as that of imported JSON is. */
  version: number;
  name?: string | undefined;
  nodes: { id: string; x?: number | undefined; y?: number | undefined }[];
  links: { from: string; to: string; capacity: number }[];
  sessions: { source: string; receivers: string[]; demand: number }[];
}

export interface FptasOptions {
  /** From 0.001 to 0.9; 0.1 by default. λ is at least (1 − ε)³ of the optimum. */
  epsilon?: number | undefined;
  /** In place of `epsilon`: the optimum is at most (1 + ω) λ. */
  omega?: number | undefined;
  /** Stops once the optimum is certified to be within this many percent. */
  gap?: number | undefined;
}

/** `lambda` ≤ `tight_lambda` ≤ the optimum ≤ `upper_bound`. */
export interface FptasReport {
  /** The paper's formula, or `tight_lambda` after an early stop. */
  lambda: number;
  tight_lambda: number;
  upper_bound: number;
  phases: number;
  epsilon: number;
  /** The factor on all demands during the run. The results have it undone. */
  demand_scale: number;
  stopped_early: boolean;
  /** `flows[session][link]` fits the capacities and carries `lambda` times each demand. */
  flows: number[][];
}

export interface OptimumOptions {
  /** Also finds the best packing of multicast trees. */
  routing?: boolean | undefined;
}

export interface OptimumReport {
  lambda: number;
  /** With `routing`: bounds on the optimum without coding, equal when exact. */
  routing_lower?: number;
  routing_upper?: number;
  flows: number[][];
}

export interface OnlineOptions {
  /** From 0.001 to 1000; 1 by default. */
  phi?: number | undefined;
  /** Algorithm 3 in place of Algorithm 2. */
  shift?: boolean | undefined;
  /** Per session; 100 by default. */
  requests?: number | undefined;
  /** Of every request; by default its session's demand over `requests`. */
  size?: number | undefined;
  order?: "shuffled" | "alternating" | "grouped" | undefined;
  /** 1 by default. */
  seed?: number | undefined;
}

export interface OnlineReport {
  acceptance_ratio: number;
  /** The highest utilization of any link. */
  violation_ratio: number;
  violation_bound: number;
  requests: number;
  accepted: number;
  primal: number;
  dual: number;
  offline_optimum: number;
  granularity: number;
  /** Per link. */
  utilization: number[];
}

// Each function takes a scenario or a preset's name, and throws an Error that names the cause.

/** Approximates the largest multiple of all demands that fits, by Algorithm 1. */
export function fptas(scenario: Scenario | string, options?: FptasOptions): FptasReport;
/** Finds that multiple exactly. */
export function optimum(scenario: Scenario | string, options?: OptimumOptions): OptimumReport;
/** Accepts or rejects requests as they arrive, by Algorithm 2 or 3. */
export function online(scenario: Scenario | string, options?: OnlineOptions): OnlineReport;
/** A built-in scenario, such as "extended-butterfly". */
export function preset(name: string): Scenario;
