/** Long enough for the browser to have started reading the file. */
const KEEP_MS = 60_000;

/** Saves a text through the browser's downloads, which needs no permission. */
export function download(name: string, text: string, type = 'text/plain'): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([text], { type: `${type};charset=utf-8` }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}
