// Written by `methodic build`. Do not edit.
// Packs files as a zip file without compression, for a page's workbook and for the editor's draft.

const FIRST_OF_1980 = 0x21;
const UTF8_NAME = 0x800;

/** `files` has pairs of a name and a text or bytes. It gives the pieces of the file, for a Blob. */
export function zipped(files) {
  const encoded = (own) => (typeof own === "string" ? new TextEncoder().encode(own) : own);
  const [pieces, directory] = [[], []];
  let offset = 0;
  for (const [path, content] of files) {
    const [name, data] = [path, content].map(encoded);
    const facts = [
      shorts(20, name.length > path.length ? UTF8_NAME : 0, 0, 0, FIRST_OF_1980),
      longs(crc32(data), data.length, data.length),
      shorts(name.length, 0),
    ];
    pieces.push(longs(0x04034b50), ...facts, name, data);
    directory.push(longs(0x02014b50), shorts(20), ...facts, shorts(0, 0, 0), longs(0, offset), name);
    offset += 30 + name.length + data.length;
  }
  const counts = shorts(0, 0, files.length, files.length);
  const end = [longs(0x06054b50), counts, longs(new Blob(directory).size, offset), shorts(0)];
  return [...pieces, ...directory, ...end];
}

// Numbers of two bytes and of four, with the lowest byte first.
const shorts = (...numbers) => Uint8Array.from(numbers.flatMap((n) => [n & 255, (n >>> 8) & 255]));
const longs = (...numbers) => shorts(...numbers.flatMap((n) => [n & 0xffff, n >>> 16]));

function crc32(bytes) {
  const table = Int32Array.from({ length: 256 }, (_, byte) => {
    for (let bit = 0; bit < 8; bit += 1) byte = (byte >>> 1) ^ (byte & 1 ? 0xedb88320 : 0);
    return byte;
  });
  return ~bytes.reduce((crc, byte) => (crc >>> 8) ^ table[(crc ^ byte) & 255], -1);
}

// methodic checksum 36acf1958a4757c9
