// Writes the format that packages/text-bitmapfont/src/built-in/outline-font.ts describes and reads.

const UNITS_PER_EM = 512;

/** Packs the outlines, advances and kerning that a fontkit font has for `characters`. */
export function packOutlines(font, characters) {
  const round = (value) => Math.round((value * UNITS_PER_EM) / font.unitsPerEm);
  const ids = [...characters].map((char) => char.codePointAt(0)).sort((a, b) => a - b);
  const records = ids.map((id) => {
    if (!font.hasGlyphForCodePoint(id)) throw new Error(`${font.fullName} has no U+${id.toString(16)}`);
    const glyph = font.glyphForCodePoint(id);
    const pairs = [];
    let last = 0;
    for (const second of ids) {
      const { positions } = font.layout(String.fromCodePoint(id, second), { liga: false });
      const amount = round(positions[0].xAdvance - glyph.advanceWidth);
      if (!amount) continue;
      pairs.push(second - last, amount);
      last = second;
    }
    const steps = [];
    let [x, y] = [0, 0];
    for (const point of toPoints(glyph.path.commands)) {
      steps.push((round(point.x) - x) * 3 + point.kind, round(point.y) - y);
      [x, y] = [round(point.x), round(point.y)];
    }
    return [id, round(glyph.advanceWidth), pairs.length / 2, ...pairs, ...steps].map(packNumber).join('');
  });
  return records.join(' ');
}

const [ON_CURVE, CONTROL, START] = [0, 1, 2];

/** The points of a TrueType path, without those that the format implies. */
function toPoints(commands) {
  const points = commands.flatMap(({ command, args: [x, y, endX, endY] }) => {
    if (command === 'closePath') return [];
    if (command === 'bezierCurveTo') throw new Error('Only TrueType outlines can be packed, not cubic ones');
    if (command !== 'quadraticCurveTo') return [{ x, y, kind: command === 'moveTo' ? START : ON_CURVE }];
    return [
      { x, y, kind: CONTROL },
      { x: endX, y: endY, kind: ON_CURVE },
    ];
  });
  let start;
  return points.filter((point, i) => {
    const [before, after] = [points[i - 1], points[i + 1]];
    if (point.kind === START) start = point;
    if (point.kind !== ON_CURVE) return true;
    if (!after || after.kind === START) return point.x !== start.x || point.y !== start.y;
    const between = before.x + after.x === point.x * 2 && before.y + after.y === point.y * 2;
    return !(before.kind === CONTROL && after.kind === CONTROL && between);
  });
}

function packNumber(number) {
  const digits = [...(number < 0 ? ~number * 2 + 1 : number * 2).toString(32)];
  return String.fromCharCode(
    ...digits.map((d, i) => 63 + parseInt(d, 32) + (i < digits.length - 1 ? 32 : 0)),
  );
}
