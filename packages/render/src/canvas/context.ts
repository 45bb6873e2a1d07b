// As much of the canvas API as drawing takes, so that no program needs the DOM's types for it.
import type { Pen } from "@x/font";

export interface CanvasContext extends Pen {
  readonly canvas?: { readonly width: number; readonly height: number };
  fillStyle: unknown;
  save(): void;
  restore(): void;
  getTransform(): { a: number; b: number; c: number; d: number; e: number; f: number };
  setTransform(a: number, b: number, c: number, d: number, e: number, f: number): void;
  beginPath(): void;
  fill(...pathAndRule: never[]): void;
  fillRect(x: number, y: number, width: number, height: number): void;
  drawImage(image: never, x: number, y: number): void;
}

export interface PixelContext {
  createImageData(width: number, height: number): { data: Uint8ClampedArray };
  putImageData(image: never, x: number, y: number): void;
}

export interface ScratchCanvas {
  getContext(kind: "2d"): PixelContext | null;
}

export type CreateCanvas = (width: number, height: number) => ScratchCanvas;

export type PathConstructor = new () => Pen;

export function checkContext(context: CanvasContext): void {
  if (typeof context?.fill !== "function" || typeof context.getTransform !== "function") {
    throw new TypeError('context must be a 2D context, from a canvas\'s getContext("2d")');
  }
}

/** The global `Path2D`, if it is this context's own: in Node it may be another library's, which would draw nothing. */
export function nativePath(context: CanvasContext): PathConstructor | undefined {
  const kinds = [globalThis.CanvasRenderingContext2D, globalThis.OffscreenCanvasRenderingContext2D];
  return kinds.some((kind) => kind && context instanceof kind) ? globalThis.Path2D : undefined;
}

interface KnownCanvas {
  ownerDocument?: { createElement(name: "canvas"): ScratchCanvas };
  constructor: new (width: number, height: number) => ScratchCanvas;
}

/** A new canvas of the same make as the context's. */
export function canvasLike(context: CanvasContext, width: number, height: number): ScratchCanvas {
  const canvas = context.canvas as unknown as KnownCanvas | undefined;
  try {
    if (canvas?.ownerDocument) return Object.assign(canvas.ownerDocument.createElement("canvas"), { width, height });
    return canvas ? new canvas.constructor(width, height) : new OffscreenCanvas(width, height);
  } catch (cause) {
    throw new TypeError("Colour glyphs need the createCanvas option with this kind of context", { cause });
  }
}
