import { type CompositeMode, composited, layered, NOTHING, type Paint } from "../paint.ts";

/** The modes that need no compositing. */
enum PlainMode {
  Clear,
  Source,
  Destination,
  SourceOver,
  DestinationOver,
  Count,
}

/** The others, in COLR's order. */
const MODES: readonly CompositeMode[] = [
  "source-in",
  "destination-in",
  "source-out",
  "destination-out",
  "source-atop",
  "destination-atop",
  "xor",
  "lighter",
  "screen",
  "overlay",
  "darken",
  "lighten",
  "color-dodge",
  "color-burn",
  "hard-light",
  "soft-light",
  "difference",
  "exclusion",
  "multiply",
  "hue",
  "saturation",
  "color",
  "luminosity",
];

export function readComposite(number: number, source: Paint, backdrop: Paint): Paint {
  if (number === PlainMode.Source) return source;
  if (number === PlainMode.Destination) return backdrop;
  if (number === PlainMode.SourceOver) return layered([backdrop, source]);
  if (number === PlainMode.DestinationOver) return layered([source, backdrop]);
  const mode = MODES[number - PlainMode.Count];
  // This is how COLR fades a group, which every output can do more cheaply than it can composite.
  if (mode === "source-in" && backdrop.kind === "solid") return layered([source], backdrop.color[3] / 255);
  // The specification has an unknown mode clear.
  return mode ? composited(mode, source, backdrop) : NOTHING;
}
