// One small drawing for each thing that an `SVG ` glyph can do, on a square of 100 units with y downwards.
import { cpalTable, svgTable } from "@x/font-builder";
import { encode } from "jpeg-js";
import { outlineFont, quarteredPng } from "./fonts.ts";

export const NAMESPACES = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"';
export const PALETTE = ["0000ffff", "00800080"];

/** A font whose "a" has this document, and these contours. */
export const documentFont = (document, contours = []) =>
  outlineFont([contours], {
    "SVG ": svgTable({ glyphs: [1, 1], document }),
    CPAL: cpalTable(PALETTE, ["ff00ffff", "00ffffff"]),
  });

/** The square is the em above the baseline. */
export const documentOf = (body) => `<svg ${NAMESPACES} viewBox="0 100 100 100"><g id="glyph1">${body}</g></svg>`;
export const svgFont = (body) => documentFont(documentOf(body));

/** Red on the left and blue on the right. */
export function halvedJpeg(side) {
  const pixels = Array.from({ length: side * side }, (_, at) =>
    2 * (at % side) < side ? [255, 0, 0, 255] : [0, 0, 255, 255],
  );
  return new Uint8Array(encode({ width: side, height: side, data: Uint8Array.from(pixels.flat()) }, 95).data);
}

export const dataUrl = (type, data) => `data:${type};base64,${Buffer.from(data).toString("base64")}`;
const PNG = dataUrl("image/png", quarteredPng(80, [0, 0, 0, 128]));

const STOPS =
  '<stop offset=".1" stop-color="red"/><stop offset="50%" stop-color="#0f0" stop-opacity=".5"/><stop offset=".9" stop-color="blue"/>';
const STAR = "M50 5 76 90 5 35H95L24 90z";
const ZIGZAG = "M15 40 30 15 45 40 50 15 55 40H85";
const filled = (definitions) => `${definitions}<path d="M10 20C40-20 120 30 85 85H10z" fill="url(#g)"/>`;
const gradient = (kind, attributes) => filled(`<${kind}Gradient id="g" ${attributes}>${STOPS}</${kind}Gradient>`);
const stroked = (attributes, body) => `<g fill="none" stroke="navy" stroke-width="8" ${attributes}>${body}</g>`;
const clipped = (definitions) =>
  `${definitions}<g clip-path="url(#c)"><rect x="10" y="10" width="80" height="50" fill="teal"/><circle cx="50" cy="60" r="35" fill="orange"/></g>`;
const each = (values, sample) => Object.fromEntries(values.map(sample));

export const SVG_SAMPLES = {
  shapes:
    '<rect x="5" y="5" width="40" height="25" rx="8"/><rect x="50" y="5" width="45%" height="25" rx="90" ry="6" fill="red"/><circle cx="20" cy="50" r="15%"/>' +
    '<ellipse cx="70" cy="50" rx="25" ry="12"/><polygon points="5,95 25,70 45,95 7"/><polyline points="50 95 70 70 95 95" fill="green"/><rect width="-5" height="99"/>',
  units:
    '<rect width=".5in" height="1cm"/><rect x="40pt" width="2pc" height="20mm" fill="red"/><rect y="8e1px" width="100%" height="1E1"/>',
  "relative commands":
    '<path d="m5 5 30 0 0 20-30 0zm40 0h20v20h-20zl10 40h-20zM5 60c0-20 20-20 20 0s20 20 20 0q10-25 20 0t20 0t10 0V95H5"/>',
  "smooth commands after others": '<path d="M5 50S25 0 45 50T60 20Q80 0 80 50S95 90 50 95C30 95 9 90 5 70T5 50"/>',
  "packed numbers": '<path d="M10.5.5L9e1,10+90+90.0.5.9e2z"/>',
  arcs: '<path d="M30 20a15 10 0 0010 10zM70 20a15 10 30 1 0 10 10zM20 60a15 10-40 0 1 15 15zM70 70A15 10 60 1180 80zM5 85a1 2 0 0 0 14 0zM40 85a0 5 0 0 0 20 10v-10z"/>',
  "a path with an error": '<path d="M10 10H90V90L10 x 90V50z"/>',
  "fill rules": `<path d="${STAR}" fill-rule="evenodd"/><path d="${STAR}" transform="scale(.4)" fill="red"/>`,
  transforms:
    '<g transform="translate(50,10) rotate(30)scale(2 1)"><rect width="20" height="20" transform="skewX(20)"/></g><rect width="20" height="20" transform="rotate(-90 40 40), skewY(-25)" fill="red"/>' +
    '<rect width="20" height="20" transform="matrix(1 .2 -.3 1 70 65)" fill="green"/><rect width="20" height="20" transform="translate(50) oops(1)" fill="blue"/>',
  colours: [
    "#f80",
    "#12AB56",
    "rgb(200, 0,90)",
    "rgb(10%,50%,90%)",
    "DarkOrchid",
    "currentColor",
    "var(--color0, red)",
    "var(--color1)",
    "var(--color9, var(--x, gold))",
    "nonsense",
  ]
    .map((fill, index) => `<g fill="brown"><rect y="${10 * index}" width="100" height="10" fill="${fill}"/></g>`)
    .join(""),
  "the color property":
    '<g fill="currentColor" color="red"><rect width="50" height="50"/><rect x="50" width="50" height="50" color="green"/></g>',
  opacity:
    '<g opacity=".5"><rect width="40" height="40"/><rect x="20" y="10" width="40" height="40" fill="red"/></g>' +
    '<g stroke="blue" stroke-width="10" fill="red"><rect x="10" y="60" width="30" height="30" opacity=".5"/><rect x="60" y="60" width="30" height="30" fill-opacity=".3" stroke-opacity=".6"/></g>',
  "display and visibility":
    '<g display="none"><rect width="50" height="50" display="inline"/></g><g visibility="hidden"><rect x="50" width="50" height="50"/><rect y="50" width="50" height="50" visibility="visible"/></g>',
  use: '<defs><g id="é" fill-opacity=".7"><rect width="30" height="30"/></g><use id="b" href="#é" x="10" fill="red"/></defs><use xlink:href="#é" fill="blue"/><use xlink:href="#b" y="30" transform="scale(2 1.5)"/>',
  "symbols and inner viewports":
    '<symbol id="s" viewBox="0 0 10 10" preserveAspectRatio="xMinYMax slice"><circle cx="5" cy="5" r="6"/></symbol><use href="#s" x="5" y="5" width="60" height="30"/>' +
    '<svg x="10" y="50" width="80" height="30" viewBox="5 5 10 10"><rect width="200%" height="120%" fill="red"/></svg>',
  css: '<style>/* { */ rect{fill:red} .b, .c { fill: green; stroke: blue } .a{fill:gold} #d{fill:teal}</style><rect width="40" height="40" fill="blue"/><rect class="a b" x="50" y="5" width="40" height="40"/><rect id="d" class="c" y="50" width="40" height="40"/><rect class="c" style="fill : purple;opacity:.5" x="50" y="50" width="40" height="40"/>',
  ...each(["miter", "round", "bevel"], (join) => [
    `${join} joins`,
    stroked(
      `stroke-linejoin="${join}"`,
      `<path d="${ZIGZAG}"/><path d="M15 60h25v25zM55 85Q70 40 85 85C70 70 70 95 55 85z"/>`,
    ),
  ]),
  "a miter limit": stroked('stroke-miterlimit="9"', `<path d="${ZIGZAG}" transform="translate(0 20)"/>`),
  ...each(["butt", "round", "square"], (cap) => [
    `${cap} caps`,
    stroked(
      `stroke-linecap="${cap}"`,
      '<line x1="15" y1="15" x2="60" y2="25"/><path d="M15 50C15 20 80 90 80 45M80 15h0M15 85zM40 85h40h-20M90 90"/>',
    ),
  ]),
  "a stroke wider than its curve":
    '<g fill="none" stroke="red" stroke-opacity=".5" stroke-width="30"><path d="M25 25Q60 30 25 40"/><rect x="65" y="65" width="10" height="10"/></g>',
  "a stretched stroke": stroked('transform="scale(3 1) skewY(20)"', '<circle cx="16" cy="40" r="10"/>'),
  dashes: stroked(
    'stroke-dasharray="14,5 3" stroke-dashoffset="-7"',
    '<path d="M10 15Q50 35 90 15M10 40H90V52H10zM10 70H90L50 90"/>',
  ),
  "a dash round a corner": stroked(
    'stroke-dasharray="40 20" stroke-dashoffset="20"',
    '<rect x="20" y="20" width="60" height="60"/>',
  ),
  dots: stroked('stroke-dasharray="0 14" stroke-linecap="round"', '<path d="M10 10 50 40Q90 90 10 85"/>'),
  "dashes by pathLength": stroked('stroke-dasharray="1"', '<path d="M10 10H90V90H10" pathLength="7"/>'),
  "a linear gradient": gradient("linear", ""),
  "a transformed gradient": gradient(
    "linear",
    'x2=".3" y2="20%" gradientTransform="rotate(20)" spreadMethod="reflect"',
  ),
  "a gradient in user space": gradient(
    "linear",
    'gradientUnits="userSpaceOnUse" x1="20" x2="60%" y2="10" spreadMethod="repeat"',
  ),
  "a gradient of no length": gradient("linear", 'x2="0"'),
  "a gradient in linear light": filled(
    '<linearGradient id="g" color-interpolation="linearRGB"><stop stop-color="red"/><stop offset="1" stop-color="lime"/></linearGradient>',
  ),
  "a radial gradient": gradient("radial", ""),
  "a focus": gradient("radial", 'fx=".3" fy=".35" fr=".05" r=".4" spreadMethod="reflect"'),
  "a gradient from others": filled(
    `<linearGradient id="a" spreadMethod="repeat">${STOPS}</linearGradient><radialGradient id="b" href="#a" r=".3" cx=".2"/><radialGradient id="g" xlink:href="#b" cx=".6"/>`,
  ),
  "stops out of order": filled(
    '<linearGradient id="g" color="teal"><stop offset=".5" stop-color="currentColor"/><stop offset=".2" style="stop-color:var(--color1)"/><stop offset="7"/></linearGradient>',
  ),
  "a gradient on a stroke": `<linearGradient id="g">${STOPS}</linearGradient><g stroke="url(#g) gold" stroke-width="16" fill="url(#none) gray"><rect x="20" y="15" width="60" height="40"/></g>`,
  "a clip": clipped(
    `<clipPath id="c" clip-rule="evenodd" transform="rotate(9)"><path d="${STAR}" fill="none"/></clipPath>`,
  ),
  "a clip of several shapes": clipped(
    '<defs><circle id="o" r="25"/></defs><clipPath id="c"><use href="#o" x="30" y="30"/><path d="M40 20V90H80V20z"/><g><rect width="99" height="99"/></g><rect width="99" height="99" display="none"/></clipPath>',
  ),
  "clipped clips": clipped(
    '<clipPath id="a"><circle cx="50" cy="50" r="40"/></clipPath><clipPath id="b"><rect width="99" height="40"/></clipPath><clipPath id="c" clip-path="url(#a)"><rect width="45" height="99"/><rect x="55" width="45" height="99" clip-path="url(#b)"/></clipPath>',
  ),
  "a clip by the bounding box": clipped(
    '<clipPath id="c" clipPathUnits="objectBoundingBox"><circle cx=".5" cy=".5" r=".45"/></clipPath>',
  ),
  "a clip on a use":
    '<clipPath id="c"><circle cx="20" cy="20" r="25"/></clipPath><defs><rect id="r" width="60" height="60"/></defs><use href="#r" x="30" y="30" clip-path="url(#c)"/>',
  images: `<image width="60" height="30" xlink:href="${PNG}"/><image x="55" width="40" height="25" preserveAspectRatio="xMidYMax slice" href="${PNG}"/><image transform="rotate(20)" x="40" y="30" width="60" height="30" opacity=".6" preserveAspectRatio="none" href="${PNG}"/>`,
  "a JPEG": `<image x="10" y="10" width="80" height="80" href="${dataUrl("image/jpeg", halvedJpeg(96))}"/>`,
};
