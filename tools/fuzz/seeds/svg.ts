// Small fonts with all that an `SVG ` glyph can hold.
import { gzipSync } from "node:zlib";
import { type Data, svgTable } from "@x/font-builder";
import { letterSeed } from "./outlines.ts";
import type { Seed } from "./seed.ts";

const DEFINITIONS = `<style>.k, #p {stroke: rgb(9%, 2, 3); stroke-linejoin: round}</style>
<linearGradient id="a" x2="0.500" spreadMethod="reflect" color-interpolation="linearRGB">
<stop offset="0.10" stop-color="var(--color1, red)"/><stop offset="90%" stop-color="currentColor" stop-opacity="0.50"/>
</linearGradient>
<radialGradient id="b" href="#a" gradientUnits="userSpaceOnUse" r="40.0" fx="30.0" fr="2.00" gradientTransform="skewX(10.0)"/>
<clipPath id="c" clipPathUnits="objectBoundingBox"><circle r="0.900"/><rect width="0.50" height="1.00"/></clipPath>
<symbol id="s" viewBox="0 0 20.0 10.0" preserveAspectRatio="xMinYMax slice"><ellipse rx="15.0" ry="9.00"/></symbol>
<path id="p" d="M10 10h40v9.5l-5 5C60 60 70 20 80 50s5 20-9 30Q50 90 40 70t-9 0a20 10 30 1 0-9-30z" pathLength="300"/>`;

function documentOf(image: Uint8Array): string {
  const glyphs = [
    '<use href="#p" x="5.00" fill="url(#a) red" fill-rule="evenodd" stroke-width="4.00" stroke-dasharray="30.0 9.00 0"/>',
    '<g clip-path="url(#c)" opacity="0.50"><rect width="80.0" height="50%" rx="9.00" fill="url(#b)" class="k"/><use href="#glyph1"/></g>',
    '<use href="#s" width="50.0" height="60.0" transform="rotate(20.0 5 5) matrix(1.00 0 0 1.00 0 0)" style="fill:&ink;"/>',
    '<polyline points="9 9 50 80 60.0 9.00" stroke="url(#b)" stroke-linecap="round" stroke-miterlimit="9.00" stroke-dashoffset="1.00"/>',
    `<image width="70.0" height="40.0" href="data:image/png;base64,${Buffer.from(image).toString("base64")}"/>`,
    '<svg x="9.00" width="50.0"><line x2="90.0" y2="50.0" stroke="#123456" stroke-width="9.00" stroke-linecap="square"/></svg>',
  ].map((body, index) => `<g id="glyph${index + 1}">${body}</g>`);
  return `<!DOCTYPE svg [<!ENTITY ink "teal">]><svg viewBox="0 100 100 100"><defs>${DEFINITIONS}</defs>${glyphs.join("")}</svg>`;
}

export function svgSeeds(CPAL: Data, image: Uint8Array): Seed[] {
  const seed = (name: string, weight: number, document: string | Uint8Array): Seed =>
    letterSeed(name, weight, { CPAL, "SVG ": svgTable({ glyphs: [1, 6], document }) });
  return [seed("SVG", 40, documentOf(image)), seed("gzipped SVG", 4, gzipSync(documentOf(image)))];
}
