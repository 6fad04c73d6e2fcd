// Files on their way into the browser and out of it.

import { isText } from "./draft.mjs";
import { element } from "./elements.mjs";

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
export function zipped(files) {
  const [entries, directory] = [[], []];
  let offset = 0;
  for (const [path, file] of files) {
    const [name, data] = [path, file].map(bytesOf);
    // Version 2.0, names in UTF-8, no compression, and the first day of 1980.
    const kind = shorts(20, 0x800, 0, 0, 0x21);
    const about = [kind, longs(checksum(data), data.length, data.length), shorts(name.length, 0)];
    entries.push(longs(0x04034b50), ...about, name, data);
    directory.push(
      longs(0x02014b50),
      shorts(20),
      ...about,
      shorts(0, 0, 0),
      longs(0, offset),
      name,
    );
    offset += 30 + name.length + data.length;
  }
  const count = shorts(0, 0, files.size, files.size);
  const end = [longs(0x06054b50), count, longs(new Blob(directory).size, offset), shorts(0)];
  return new Blob([...entries, ...directory, ...end]);
}

const shorts = (...numbers) => Uint8Array.from(numbers.flatMap((n) => [n & 255, (n >>> 8) & 255]));
const longs = (...numbers) => shorts(...numbers.flatMap((n) => [n & 0xffff, n >>> 16]));

function checksum(bytes) {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc;
}
