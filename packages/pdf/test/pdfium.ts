// Reads any PDF file with PDFium, which is the reader in Chrome.
import { PDFiumLibrary } from "@hyzyla/pdfium";

let library: PDFiumLibrary | undefined;

async function readFirstPage(file, read) {
  library ??= await PDFiumLibrary.init();
  const document = await library.loadDocument(new Uint8Array(file));
  try {
    return await read(document.getPage(0));
  } finally {
    document.destroy();
  }
}

export const pdfiumText = (file) => readFirstPage(file, (page) => page.getText());

export async function pdfiumPicture(file) {
  const { width, height, data } = await readFirstPage(file, (page) => page.render({ scale: 1, render: "bitmap" }));
  return { width, height, channels: 4, data };
}
