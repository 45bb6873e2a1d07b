// Small fonts with each kind of paint and bitmap.
import * as builder from "@x/font-builder";
import { type Data, paintGlyph, paintSolid } from "@x/font-builder";
import { encode as encodePng } from "fast-png";
import { encode as encodeJpeg } from "jpeg-js";
import { INDEX_MAP, letterSeed, outlineTables, STORE, variationTables } from "./outlines.ts";
import type { Seed } from "./seed.ts";
import { svgSeeds } from "./svg.ts";

/** With `delta`, every paint has its variable form. */
function colr(delta?: number): Data {
  const line = (extend: builder.ColorLineDescription["extend"]): builder.ColorLineDescription => ({
    extend,
    stops: [0, 0.5, 1].map((offset, entry) => [offset, entry, 0.9, delta]),
  });
  const linear = paintGlyph(1, builder.paintLinear(line("pad"), [0, 0, 500, 0, 0, 500], delta));
  const radial = paintGlyph(5, builder.paintRadial(line("repeat"), [200, 200, 10, 250, 250, 200], delta));
  const sweep = paintGlyph(6, builder.paintSweep(line("reflect"), [200, 200, 30, 200], delta));
  const solid = paintGlyph(2, paintSolid(0xffff, 0.5, delta));
  const [scale, angle] = [0.9, 0.1].map(builder.f2dot14);
  const fields = [[9, 9], [scale, scale], [scale, scale, 9, 9], [scale], [scale, 9, 9], [angle], [angle, 9, 9]];
  const transformed = [...fields, [angle, 0], [0, angle, 9, 9]].reduce<Data>(
    (paint, values, index) => builder.paintTransform(14 + 2 * index, values, paint, delta),
    linear,
  );
  return builder.colrTable({
    layered: { 6: [1, 2].map((glyph) => [glyph, glyph]) },
    paints: {
      1: builder.paintLayers(0, 3),
      2: builder.paintComposite(delta ? 25 : 5, radial, builder.paintColorGlyph(3)),
      3: transformed,
      4: builder.paintMatrix([1, 0.1, 0, 1, 20, 20], sweep, delta),
      5: paintSolid(1),
    },
    layers: [solid, radial, builder.paintColorGlyph(4)],
    clips: { 3: [0, 0, 400, 400], 5: [0, 0, 300, 300, delta] },
    indexMap: delta ? INDEX_MAP : undefined,
    store: STORE,
  });
}

export function colorSeeds(): Seed[] {
  const CPAL = builder.cpalTable(["ff0000ff", "00ff0080", "0000ffff"], ["102030ff", "405060ff", "708090ff"]);
  const common = { ...outlineTables(), CPAL, fvar: variationTables().fvar };
  const png = (channels: number): Uint8Array =>
    encodePng({ width: 3, height: 2, channels, data: Uint8Array.from({ length: 6 * channels }, (_, at) => 40 * at) });
  const images = { 1: { file: png(4) }, 2: { type: "dupe", file: 1 }, 3: { file: png(1) } };
  const jpeg = {
    type: "jpg ",
    file: encodeJpeg({ width: 9, height: 9, data: new Uint8Array(324).map((_, at) => at) }).data,
  };
  const strike = (indexFormat: number): builder.CbdtStrike => ({
    ppem: 4 * indexFormat,
    indexFormat,
    imageFormat: [17, 19, 18, 17, 19][indexFormat - 1],
    metrics: [2, 3, 0, 2],
    images: { 1: png(3), 2: png(2) },
  });
  return [
    letterSeed("COLR", 20, { ...common, COLR: colr() }),
    letterSeed("variable COLR", 20, { ...common, COLR: colr(1) }),
    ...svgSeeds(CPAL, png(4)),
    letterSeed("sbix with JPEG", 6, { sbix: builder.sbixTable(10, { 8: { 1: jpeg, 2: jpeg, 3: jpeg } }) }),
    letterSeed("sbix", 8, { sbix: builder.sbixTable(10, { 8: images, 20: images }, 3) }),
    letterSeed("CBDT", 12, builder.cbdtTables(...[1, 2, 3, 4, 5].map(strike))),
  ];
}
