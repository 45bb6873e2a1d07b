import { JoiningType, joiningTypeAfter, joiningTypeBefore } from "@x/script-kit";

/** Whether the letters on the two sides of `index` join each other. */
export function lettersJoin(text: string, index: number): boolean {
  const isJoinedBefore = joiningTypeBefore(text, index) & JoiningType.Left;
  return isJoinedBefore !== 0 && (joiningTypeAfter(text, index) & JoiningType.Right) !== 0;
}
