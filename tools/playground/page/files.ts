// Font files: the page's own, and those that the user brings.
import { byId } from "./dom.ts";

export async function fetchFont(fileName: string): Promise<ArrayBuffer> {
  const response = await fetch(`fonts/${fileName}`);
  if (!response.ok) throw new Error(`The server answered with status ${response.status}`);
  return response.arrayBuffer();
}

/** For a file that is dropped on the page, or picked with its button. */
export function onChosenFile(open: (file: File) => void): void {
  const field = byId<HTMLInputElement>("file");
  byId("open").onclick = () => field.click();
  field.onchange = () => {
    if (field.files?.[0]) open(field.files[0]);
    // The same file can then be chosen again, once it has been edited.
    field.value = "";
  };
  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dropping", event.type === "dragover");
    if (event.type === "drop" && event.dataTransfer.files[0]) open(event.dataTransfer.files[0]);
  };
  for (const type of ["dragover", "dragleave", "drop"] as const) document.addEventListener(type, onDrag);
}
