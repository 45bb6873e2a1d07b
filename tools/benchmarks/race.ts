import type { Timer } from "./tasks.ts";

const ROUNDS = 7;
const WARM_UP_MS = 300;
const ROUND_MS = 40;

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Each engine's milliseconds for a pass, and the first engine's lead over it. */
export type Standing = { time: number; lead: number };

/** Times engines in turn. A lead is a ratio within each round, since a machine's speed drifts between them. */
export async function race(timers: Timer[]): Promise<Standing[]> {
  const round = async (budget: number): Promise<number[]> => {
    const times: number[] = [];
    for (const timer of timers) times.push(await timer(budget));
    return times;
  };
  await round(WARM_UP_MS);
  const rounds: number[][] = [];
  while (rounds.length < ROUNDS) rounds.push(await round(ROUND_MS));
  return timers.map((_, engine) => ({
    time: median(rounds.map((times) => times[engine])),
    lead: median(rounds.map((times) => times[engine] / times[0])),
  }));
}

export function formatLead(lead: number): string {
  return `${lead.toFixed(2)}x`;
}

export function summarizeLeads(rival: string, leads: Map<string, number>): string {
  const sorted = [...leads].sort(([, a], [, b]) => a - b);
  const mean = Math.exp(sorted.reduce((sum, [, lead]) => sum + Math.log(lead), 0) / sorted.length);
  return `Lead over ${rival}: geometric mean ${formatLead(mean)}, least ${formatLead(sorted[0][1])} (${sorted[0][0]})`;
}
