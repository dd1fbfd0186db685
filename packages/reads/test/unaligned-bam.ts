/** Decompressed BAM. */
export function bam(records, flags = 4) {
  const int32 = (value) => Buffer.from(Int32Array.of(value).buffer);
  const encoded = records.map(({ name, sequence, qualities }) => {
    const fixed = Buffer.alloc(32);
    fixed[8] = name.length + 1;
    fixed.writeUInt16LE(flags, 14);
    fixed.writeUInt32LE(sequence.length, 16);
    const nibbles = [...sequence].map((base) => "=ACMGRSVTWYHKDBN".indexOf(base).toString(16)).join("");
    const body = Buffer.concat([
      fixed,
      Buffer.from(`${name}\0`),
      Buffer.from(`${nibbles}0`, "hex"),
      Buffer.from(qualities).map((char) => char - 33),
      Buffer.from("RGZx\0"),
    ]);
    return Buffer.concat([int32(body.length), body]);
  });
  return Buffer.concat([
    Buffer.from("BAM\x01"),
    int32(3),
    Buffer.from("@HD"),
    int32(1),
    int32(2),
    Buffer.from("c\0"),
    int32(9),
    ...encoded,
  ]);
}
