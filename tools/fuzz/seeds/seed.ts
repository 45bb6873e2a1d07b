/** A sound font file, from which inputs are made. */
export interface Seed {
  name: string;
  bytes: Uint8Array;
  /** What texts for it are made of: characters or words. */
  pieces: readonly string[];
  /** How often it is chosen, relative to the others. Small fonts make quick inputs, and so weigh more. */
  weight: number;
  /** The parts that are worth changing. By default, the tables of an sfnt. */
  regions?: Region[];
}

export interface Region {
  /** A table's tag, or `file` for a container's own structures. */
  tag: string;
  start: number;
  length: number;
  /** The address of its record in the table directory, if it has one. */
  record?: number;
}
