import { Property } from "@x/buffer/bits";
import type { Workspace } from "../workspace.ts";

/** Makes each grapheme one cluster, at the levels that ask for that. At the others it is only unsafe to break. */
export function formClusters(buffer: Workspace): void {
  if ((buffer.summary & Property.Continuation) === 0) return;
  const merges = buffer.clusterLevel === 0 || buffer.clusterLevel === 3;
  // Each character still has a cluster of its own, so this does what `mergeGrapheme` would, with less work.
  for (let index = 1; index < buffer.length; index++) {
    if (!buffer.has(index, Property.Continuation)) continue;
    if (merges) buffer.setCluster(index, buffer.cluster(index - 1));
    else buffer.unsafeToBreak(index - 1, index + 1);
  }
}
