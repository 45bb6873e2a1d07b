// The tables that set us beside other engines.
import { builtPackages, harfbuzzjs } from "./engines.ts";
import type { Chromium } from "./in-chromium.ts";
import { printRow } from "./measure.ts";
import type { NativeHarfBuzz } from "./native.ts";
import { formatLead, race, summarizeLeads } from "./race.ts";
import { ourTimer, repeating, type Task, type Timer, timePasses, type Workload } from "./tasks.ts";
import { countCharacters } from "./workloads.ts";

export interface Engines {
  native: NativeHarfBuzz | undefined;
  /** With it, we run in Chromium, and our own time in Node is one of the rivals. */
  chromium: Chromium | undefined;
}

/** Our timer, and then the rivals', by name. */
async function timersFor({ native, chromium }: Engines, workload: Workload, task: Task): Promise<Map<string, Timer>> {
  const inNode = ourTimer(builtPackages, workload, task);
  const timers = new Map([["x-shaping", chromium ? await chromium.timer(workload, task) : inNode]]);
  if (native) timers.set("native", native.timer(workload, task));
  if (chromium) return timers.set("in Node", inNode);
  if (task !== "once") return timers.set("harfbuzzjs", repeating(harfbuzzjs(workload), workload.lines));
  // Each font that it opens stays in its memory, so it gets one pass a round.
  return timers.set("harfbuzzjs", () => timePasses(harfbuzzjs(workload), workload.lines, 0));
}

/** Prints a row for each workload, with each rival's time and what `compare` makes of our lead. Gives the leads. */
async function printTable(
  engines: Engines,
  rows: [Workload, Task][],
  heading: string,
  compare: [name: string, format: (lead: number) => string],
): Promise<Map<string, Map<string, number>>> {
  const leads = new Map<string, Map<string, number>>();
  for (const [workload, task] of rows) {
    const timers = await timersFor(engines, workload, task);
    const [, ...rivals] = timers.keys();
    if (leads.size === 0) printRow([heading, "x-shaping", ...rivals.flatMap((rival) => [rival, compare[0]])], 32);
    const [ours, ...others] = await race([...timers.values()]);
    const scale = 1e6 / countCharacters(workload.lines);
    printRow(
      [workload.name, ours.time * scale, ...others.flatMap(({ time, lead }) => [time * scale, compare[1](lead)])],
      32,
    );
    for (const [index, rival] of rivals.entries()) {
      leads.set(rival, (leads.get(rival) ?? new Map()).set(workload.name, others[index].lead));
    }
  }
  return leads;
}

export async function compareShaping(engines: Engines, workloads: Workload[], task: "warm" | "once"): Promise<void> {
  const rows = workloads.map((workload): [Workload, Task] => [workload, task]);
  const leads = await printTable(engines, rows, `ns a character, ${task}`, ["lead", formatLead]);
  for (const [rival, itsLeads] of leads) console.log(summarizeLeads(rival.replace("in Node", "Node"), itsLeads));
  console.log();
}

/** Layout's cost is given in multiples of the time that a rival takes only to shape the same text. */
export async function compareLayout(engines: Engines, workloads: Workload[]): Promise<void> {
  const rows = workloads.flatMap((workload): [Workload, Task][] => {
    const { name, lines } = workload;
    const labels = lines.flatMap((line) => line.match(/\S.{0,25}(?= |$)/gu) ?? []);
    return [
      [{ ...workload, name: `${name}: paragraphs` }, "layout"],
      [{ ...workload, name: `${name}: labels`, lines: labels }, "layout"],
      [{ ...workload, name: `${name}: new width` }, "new width"],
    ];
  });
  await printTable(engines, rows, "ns a character, layout", ["our cost", (lead) => formatLead(1 / lead)]);
  console.log();
}
