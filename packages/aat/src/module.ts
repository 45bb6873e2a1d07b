import {
  FontError,
  type GlyphBuffer,
  type KernStateTable,
  type PlanSubject,
  type ShapingFace,
  type ShapingFont,
  type TableHooks,
  type TableModule,
} from "@x/buffer";
import { applyKern, isKernStateTable, readKernSubtables } from "@x/otl-tables/internal";
import { type Machine, MachineRunner } from "./machine.ts";
import { languageSelectors } from "./metamorphosis/chain-flags.ts";
import { type Chain, readChains } from "./metamorphosis/chains.ts";
import { collapseDeletedGlyphs, removeDeletedGlyphs } from "./metamorphosis/deleted-glyphs.ts";
import { Metamorphosis } from "./metamorphosis/metamorphosis.ts";
import { readAnchors } from "./positioning/ankr.ts";
import { readContextualKerning } from "./positioning/contextual-kerning.ts";
import { flagKernedMarks } from "./positioning/kerned-marks.ts";
import { type KerxSubtable, readKerx } from "./positioning/kerx.ts";
import { readTracking, type Tracking, track } from "./positioning/trak.ts";
import { type FeatureName, readFeatureNames } from "./readers/feat.ts";
import { readLanguageTags } from "./readers/ltag.ts";
import { SubtableSource } from "./subtable-source.ts";

/** What has been read, by the face's own view of the table or subtable, so that it lives as long as the face. */
const alreadyRead = /* @__PURE__ */ new WeakMap<object, unknown>();

/** Shapes with Apple Advanced Typography's tables. */
export const aat: TableModule = {
  planTables(subject, engine) {
    const { face, script } = subject;
    const runner = new MachineRunner(engine.glyphClassOf);
    const tracking = openTracking(face);
    const substitute = planSubstitution(subject, runner);
    return {
      substitute,
      collapseDeleted: substitute && collapseDeletedGlyphs,
      removeDeleted: substitute && removeDeletedGlyphs,
      // Of the scripts with a model of their own, HarfBuzz falls back on `kern` and extents only for these: in the
      // tests' case "morx keeps the script's module out", U+0323 loses its advance after "ג" and keeps it after "क".
      fallbackPositioning: ["Arab", "Hebr", "Syrc"].includes(script),
      ...planKerning(face, runner),
      track: tracking && ((buffer, font) => track(buffer, font, tracking)),
    };
  },
};

/** Reads all that shaping could use of a face's tables, so that each damaged one is reported. */
export function checkAppleTables(face: ShapingFace): void {
  openTracking(face);
  openMetamorphosis(face);
  openKerx(face);
  for (const subtable of readKernSubtables(face)) if (isKernStateTable(subtable)) readKernStateTable(face, subtable);
}

/** HarfBuzz tracks only a font that is recent enough to have STAT, as Core Text does: see the tests' "trak" cases. */
function openTracking(face: ShapingFace): Tracking | undefined {
  return face.table("STAT") && openTable(face, "trak", readTracking);
}

/** The chains of `morx` or `mort`, with the tables that say how to turn their subtables on. */
function openMetamorphosis(face: ShapingFace): { chains: Chain[]; names: FeatureName[]; tags: string[] } | undefined {
  const chains = openTable(face, "morx", readChains) ?? openTable(face, "mort", readChains);
  if (!chains) return undefined;
  const names = openTable(face, "feat", readFeatureNames) ?? [];
  return { chains, names, tags: openTable(face, "ltag", readLanguageTags) ?? [] };
}

function openKerx(face: ShapingFace): KerxSubtable[] | undefined {
  return openTable(face, "kerx", (bytes) => readKerx(bytes, face, openTable(face, "ankr", readAnchors)));
}

function planSubstitution({ face, language }: PlanSubject, runner: MachineRunner): TableHooks["substitute"] {
  const tables = openMetamorphosis(face);
  if (!tables) return undefined;
  const metamorphosis = new Metamorphosis(tables.chains, tables.names, languageSelectors(tables.tags, language));
  return (buffer, font, features) => {
    runner.start(buffer, font, 0);
    metamorphosis.apply(runner, features);
  };
}

function planKerning(face: ShapingFace, runner: MachineRunner): TableHooks {
  const subtables = openKerx(face);
  const run = (buffer: GlyphBuffer, font: ShapingFont, machine: Machine | undefined, mask: number): void => {
    runner.start(buffer, font, mask);
    if (machine) runner.run(machine);
  };
  const kerxHooks: TableHooks = {
    applyKernStateTable: (buffer, font, subtable, mask) => run(buffer, font, (subtable as KerxSubtable).machine, mask),
  };
  return {
    position:
      subtables &&
      ((buffer, font, mask) => {
        applyKern(buffer, font, mask, subtables, kerxHooks);
        if (mask) flagKernedMarks(buffer, subtables);
      }),
    applyKernStateTable(buffer, font, subtable, mask) {
      if (!alreadyRead.has(subtable)) readKernStateTable(face, subtable);
      run(buffer, font, alreadyRead.get(subtable) as Machine | undefined, mask);
    },
  };
}

function readKernStateTable(face: ShapingFace, subtable: KernStateTable): void {
  const bytes = (face.table("kern") as Uint8Array).subarray(subtable.body, subtable.end);
  const source = new SubtableSource(face, "kern", bytes, false);
  readOnce(face, "kern", subtable, () => readContextualKerning(source, subtable.isCrossStream, 0));
}

/** `undefined` if the font lacks the table, or if it is damaged. */
function openTable<Table>(
  face: ShapingFace,
  tag: string,
  read: (bytes: Uint8Array, face: ShapingFace, tag: string) => Table,
): Table | undefined {
  const bytes = face.table(tag);
  return bytes && readOnce(face, tag, bytes, () => read(bytes, face, tag));
}

function readOnce<Table>(face: ShapingFace, tag: string, key: object, read: () => Table): Table | undefined {
  if (!alreadyRead.has(key)) {
    alreadyRead.set(key, undefined);
    try {
      alreadyRead.set(key, read());
    } catch (error) {
      if (!(error instanceof FontError)) throw error;
      face.reportProblem(tag, error.message);
    }
  }
  return alreadyRead.get(key) as Table | undefined;
}
