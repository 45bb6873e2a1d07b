import {
  FontError,
  type GlyphBuffer,
  type KernStateTable,
  type PlanSubject,
  type ShapingFace,
  type ShapingFont,
  type TableEngine,
  type TableHooks,
  type TableModule,
} from "@x/buffer";
import { applyKern, isKernStateTable, readKernSubtables } from "@x/otl-tables/internal";
import { type Machine, MachineRunner } from "./machine.ts";
import { languageSelectors } from "./metamorphosis/chain-flags.ts";
import { readChains } from "./metamorphosis/chains.ts";
import { collapseDeletedGlyphs, removeDeletedGlyphs } from "./metamorphosis/deleted-glyphs.ts";
import { Metamorphosis } from "./metamorphosis/metamorphosis.ts";
import { readAnchors } from "./positioning/ankr.ts";
import { readContextualKerning } from "./positioning/contextual-kerning.ts";
import { chainForCrossStream, flagShiftedGlyphs } from "./positioning/cross-stream.ts";
import { flagKernedMarks } from "./positioning/kerned-marks.ts";
import { type KerxSubtable, readKerx } from "./positioning/kerx.ts";
import { readTracking, track } from "./positioning/trak.ts";
import { readFeatureNames } from "./readers/feat.ts";
import { readLanguageTags } from "./readers/ltag.ts";
import { SubtableSource } from "./subtable-source.ts";

/** What has been read, by the face's own view of the table or subtable, so that it lives as long as the face. */
const alreadyRead = /* @__PURE__ */ new WeakMap<object, unknown>();

/** Shapes with Apple Advanced Typography's tables. */
export const aat: TableModule = {
  planTables(subject, engine) {
    const { face, script } = subject;
    const runner = new MachineRunner(engine.glyphClassOf);
    // As in Core Text, only a font that is recent enough to have STAT is tracked.
    const tracking = face.table("STAT") && openTable(face, "trak", readTracking);
    const substitute = planSubstitution(subject, runner);
    return {
      substitute,
      collapseDeleted: substitute && collapseDeletedGlyphs,
      removeDeleted: substitute && removeDeletedGlyphs,
      // Of the scripts with a model of their own, the reference falls back on `kern` and extents only for these.
      fallbackPositioning: ["Arab", "Hebr", "Syrc"].includes(script),
      ...planKerning(face, runner, engine),
      track: tracking && ((buffer, font) => track(buffer, font, tracking)),
    };
  },
};

/** Reads all that shaping could use of a face's tables, so that each damaged one is reported. */
export function checkAppleTables(face: ShapingFace): void {
  aat.planTables(
    {
      face,
      script: "",
      direction: "ltr",
      language: "",
      substitutionScriptTag: "",
      positioningScriptTag: "",
    },
    { applyKern },
  );
  for (const subtable of readKernSubtables(face)) if (isKernStateTable(subtable)) readKernStateTable(face, subtable);
}

function planSubstitution({ face, language }: PlanSubject, runner: MachineRunner): TableHooks["substitute"] {
  const chains = openTable(face, "morx", readChains) ?? openTable(face, "mort", readChains);
  if (!chains) return undefined;
  const names = openTable(face, "feat", readFeatureNames) ?? [];
  const languages = languageSelectors(openTable(face, "ltag", readLanguageTags) ?? [], language);
  const metamorphosis = new Metamorphosis(chains, names, languages);
  return (buffer, font, features) => {
    runner.start(buffer, font, 0);
    metamorphosis.apply(runner, features);
  };
}

function planKerning(face: ShapingFace, runner: MachineRunner, engine: TableEngine): TableHooks {
  const subtables = openTable(face, "kerx", (bytes) => readKerx(bytes, face, openTable(face, "ankr", readAnchors)));
  const run = (buffer: GlyphBuffer, font: ShapingFont, machine: Machine | undefined, mask: number): void => {
    buffer.unsafeToConcatenate(0, buffer.length);
    runner.start(buffer, font, mask);
    if (machine) runner.run(machine);
  };
  const crossStream = { startCrossStream: chainForCrossStream, endCrossStream: flagShiftedGlyphs };
  const kerxHooks: TableHooks = {
    ...crossStream,
    applyKernStateTable: (buffer, font, subtable, mask) => run(buffer, font, (subtable as KerxSubtable).machine, mask),
  };
  return {
    ...crossStream,
    position:
      subtables &&
      ((buffer, font, mask) => {
        engine.applyKern(buffer, font, mask, subtables, kerxHooks);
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
