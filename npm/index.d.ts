/** The scenario file. Links are directed and numbered in order. */
export interface Scenario {
  /** 1, or 2 if a link has `shared_capacity`. The type is wider, as that of imported JSON is. */
  version: number;
  name?: string | undefined;
  /** What capacities and demands are counted in, such as "Mbit/s". No result depends on it. */
  unit?: string | undefined;
  nodes: { id: string; x?: number | undefined; y?: number | undefined }[];
  links: {
    from: string;
    to: string;
    capacity: number;
    /** 1 if absent, and never negative. */
    cost?: number | undefined;
    /** Set on two opposite links of one capacity and cost, they are one undirected edge. */
    shared_capacity?: boolean | undefined;
  }[];
  sessions: { source: string; receivers: string[]; demand: number }[];
}

/** "greedy" is far quicker on well-connected networks. Its bounds hold, but no ratio is promised. */
export type Oracle = "exact" | "greedy";

export interface FptasOptions {
  /** From 0.001 to 0.9; 0.1 by default. λ is at least (1 − ε)³ of the optimum. */
  epsilon?: number | undefined;
  /** In place of `epsilon`: the optimum is at most (1 + ω) λ. */
  omega?: number | undefined;
  /** Stops once the optimum is certified to be within this many percent. */
  gap?: number | undefined;
  /** "exact" by default. */
  oracle?: Oracle | undefined;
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
  /** Per link: an optimal dual, in λ per unit of capacity. A unit more gains at most that. */
  prices: number[];
}

export interface OnlineOptions {
  /** The default; see `PolicyOptions` for the other. */
  policy?: "prices" | undefined;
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
  /** "exact" by default. */
  oracle?: Oracle | undefined;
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

/** "first-fit" accepts whatever fits, and has no use for `phi` and `shift`. */
export interface PolicyOptions extends Omit<OnlineOptions, "policy"> {
  policy: "prices" | "first-fit";
}

/** What the reports of all policies hold. */
export type PolicyReport = Omit<OnlineReport, "dual" | "violation_bound">;

export interface CheapestOptions {
  /** "lp" by default, which is exact. A "tree" needs no coding. */
  method?: "lp" | "subgradient" | "greedy" | "tree" | undefined;
  /** The most iterations of the subgradient method, up to 1,000,000; 1,000 by default. */
  iterations?: number | undefined;
}

export interface CheapestReport {
  /** Each session as if it were alone in the network. */
  sessions: {
    /** Each link's share of one unit, at most its capacity over the demand. */
    flow: number[];
    cost: number;
    /** No coded flow costs less; with "tree", no tree does. */
    lower_bound: number;
    /** Whether `lower_bound` meets `cost`, so that nothing of its kind is cheaper. */
    proved: boolean;
  }[];
}

export interface PacketsOptions {
  /** What every session sends, at most 120 bytes. */
  message?: string | undefined;
  /** 2, 4, 16 or 256; 256 by default. */
  field?: number | undefined;
  /** Constructs the code, in place of drawing one at random. */
  construct?: boolean | undefined;
  /** 0 by default. */
  seed?: number | undefined;
  /** Links that deliver nothing, numbered from 1. */
  cut?: number[] | undefined;
  /** The probability that a link loses a packet. */
  loss?: number | undefined;
  /** How many lost packets each link may replace, per session. */
  extra?: number | undefined;
  /** The most source packets in a generation, up to 64; 12 by default. */
  max_generation?: number | undefined;
  /** Uses the FPTAS's flow at this accuracy, in place of the optimum's. */
  epsilon?: number | undefined;
}

export interface PacketsReport {
  lambda: number;
  rate_lost: number;
  pace: number;
  slots: number;
  sessions: {
    generation: number;
    rate: number;
    /** Per link. */
    packets: number[];
    receivers: {
      node: string;
      rank: number;
      min_cut: number;
      text: string | null;
      failure: "no_whole_packet" | "min_cut" | "lost" | "dependent" | null;
    }[];
    /** With `construct`: the link, from 1, of each packet for which no safe mix was found. */
    stuck?: number[];
  }[];
}

// Each function takes a scenario or a preset's name, and throws an Error that names the cause.

/** Approximates the largest multiple of all demands that fits, by Algorithm 1. */
export function fptas(scenario: Scenario | string, options?: FptasOptions): FptasReport;
/** Finds that multiple exactly. */
export function optimum(scenario: Scenario | string, options?: OptimumOptions): OptimumReport;
/** Accepts or rejects requests as they arrive, by Algorithm 2 or 3, or by first fit. */
export function online<Options extends PolicyOptions>(
  scenario: Scenario | string,
  options: Options,
): Options["policy"] extends "prices" ? OnlineReport : PolicyReport;
export function online(scenario: Scenario | string, options?: OnlineOptions): OnlineReport;
/** Finds each session's cheapest flow at the links' costs. */
export function cheapest(scenario: Scenario | string, options?: CheapestOptions): CheapestReport;
/** Sends a text by a linear code, and decodes it at every receiver. */
export function packets(scenario: Scenario | string, options?: PacketsOptions): PacketsReport;
/** A built-in scenario, such as "extended-butterfly". */
export function preset(name: string): Scenario;
