// Files on their way into the browser and out of it.

import { isText } from "./draft.mjs";
import { element } from "./elements.mjs";
import { zipped } from "./zip.mjs";

export const fromBase64 = (text) => Uint8Array.from(atob(text), (own) => own.charCodeAt(0));
export const bytesOf = (file) =>
  isText(file) ? new TextEncoder().encode(file) : fromBase64(file.base64);

export function toBase64(bytes) {
  let text = "";
  for (let at = 0; at < bytes.length; at += 8192)
    text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(text);
}

export function download(name, content) {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Made here and not by the compiler, so that a draft can be taken away whatever that is doing. */
export const zipOf = (files) =>
  new Blob(zipped([...files].map(([path, own]) => [path, bytesOf(own)])));
