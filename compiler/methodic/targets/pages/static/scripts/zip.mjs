// Packs texts as a zip file without compression, which is what a built workbook is.

const FIRST_OF_1980 = 0x21;

/** `files` has each text by its name. It gives the pieces of the file, for a Blob. */
export function zipped(files) {
  const encoder = new TextEncoder();
  const [pieces, directory] = [[], []];
  let [offset, directorySize] = [0, 0];
  for (const [name, content] of Object.entries(files).map((own) =>
    own.map((text) => encoder.encode(text)),
  )) {
    const size = [4, content.length];
    const facts = [
      [2, 20],
      [2, 0],
      [2, 0],
      [2, 0],
      [2, FIRST_OF_1980],
      [4, crc32(content)],
      size,
      size,
      [2, name.length],
      [2, 0],
    ];
    const header = packed([4, 0x04034b50], ...facts);
    const entry = packed([4, 0x02014b50], [2, 20], ...facts, [2, 0], [4, 0], [4, 0], [4, offset]);
    pieces.push(header, name, content);
    directory.push(entry, name);
    offset += header.length + name.length + content.length;
    directorySize += entry.length + name.length;
  }
  const count = [2, directory.length / 2];
  const end = packed(
    [4, 0x06054b50],
    [4, 0],
    count,
    count,
    [4, directorySize],
    [4, offset],
    [2, 0],
  );
  return [...pieces, ...directory, end];
}

/** Each field is a number of bytes and a value, whose lowest byte comes first. */
function packed(...fields) {
  const bytes = ([length, value]) => Array.from({ length }, (_, at) => value >>> (8 * at));
  return Uint8Array.from(fields.flatMap(bytes));
}

function crc32(bytes) {
  const table = Int32Array.from({ length: 256 }, (_, byte) => {
    for (let bit = 0; bit < 8; bit += 1) byte = (byte >>> 1) ^ (byte & 1 ? 0xedb88320 : 0);
    return byte;
  });
  return ~bytes.reduce((crc, byte) => (crc >>> 8) ^ table[(crc ^ byte) & 255], -1);
}
