import { paint } from './pictures';

/** Sprites with unlike margins. `turns` is how a format that can turn a frame in any way stores it: anticlockwise. */
export const SPRITES = [
  { name: 'héro & co', x: 1, y: 2, w: 5, h: 3, left: 1, top: 4, fullW: 9, fullH: 8, turns: 1 },
  { name: 'coin', x: 8, y: 0, w: 4, h: 2, left: 0, top: 0, fullW: 4, fullH: 2, turns: 0 },
  { name: 'gem', x: 14, y: 1, w: 2, h: 6, left: 3, top: 0, fullW: 6, fullH: 7, turns: 3 },
  { name: 'key', x: 0, y: 9, w: 3, h: 4, left: 0, top: 2, fullW: 5, fullH: 6, turns: 2 },
];

const colorOf = (index, x, y) => [x * 20, y * 20, index * 50, 255];

/** What `show` must give for a sprite. */
export const pictureOf = (sprite) =>
  Array.from({ length: sprite.fullH }, (_, row) =>
    Array.from({ length: sprite.fullW }, (_, column) => {
      const [x, y] = [column - sprite.left, row - sprite.top];
      return x >= 0 && y >= 0 && x < sprite.w && y < sprite.h
        ? `${colorOf(SPRITES.indexOf(sprite), x, y)}`
        : '0,0,0,0';
    }),
  );

/** The packed image. `turnsOf` gives the anticlockwise quarter turns of each sprite. */
function sheet(turnsOf) {
  const placed = new Map();
  SPRITES.forEach((sprite, index) => {
    let rows = Array.from({ length: sprite.h }, (_, y) =>
      Array.from({ length: sprite.w }, (_, x) => colorOf(index, x, y)),
    );
    for (let turn = 0; turn < turnsOf(sprite); turn++)
      rows = rows[0].map((_, x) => rows.map((row) => row[x])).reverse();
    rows.forEach((row, y) => row.forEach((color, x) => placed.set(`${sprite.x + x},${sprite.y + y}`, color)));
  });
  return paint(24, 16, (x, y) => placed.get(`${x},${y}`) ?? [255, 0, 255, 255]);
}
const upright = sheet(() => 0);
const clockwise = sheet(({ turns }) => (turns % 2 ? 3 : 0));
const anyWay = sheet(({ turns }) => turns);

const escaped = (name) => name.replace('&', '&amp;');
const turned = ({ turns }) => turns % 2 === 1;
const fromBottom = ({ fullH, h, top }) => fullH - h - top;
const centreOffset = (s) => [s.left + s.w / 2 - s.fullW / 2, s.fullH / 2 - s.top - s.h / 2];
const each = (write) => SPRITES.map(write).join('\n');

const textureAtlas = (write) =>
  `<!-- A comment before the prolog -->\n<?xml version="1.0"?>\n<TextureAtlas imagePath="sheet.png">\n${each(write)}\n</TextureAtlas>\n`;

const dict = (entries) =>
  `<dict>\n${Object.entries(entries)
    .map(([key, value]) => `<key>${escaped(key)}</key>\n${plistValue(value)}\n`)
    .join('')}</dict>`;
function plistValue(value) {
  if (typeof value === 'object') return dict(value);
  if (typeof value === 'boolean') return `<${value}/>`;
  return typeof value === 'number' ? `<real>${value}</real>` : `<string>${value}</string>`;
}
const plist = (format, write) =>
  `<?xml version="1.0"?>\n<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "PropertyList-1.0.dtd">\n<plist version="1.0">\n${dict(
    {
      frames: Object.fromEntries(SPRITES.map((s) => [s.name, write(s)])),
      metadata: { format, textureFileName: 'sheet.png' },
    },
  )}\n</plist>\n`;
const cocos = (s) => ({
  frame: `{{${s.x},${s.y}},{${s.w},${s.h}}}`,
  offset: `{${centreOffset(s)}}`,
  sourceSize: `{${s.fullW},${s.fullH}}`,
});

/** The same sprites in each format: the file, and the image that goes with it. */
export const FORMATS = {
  starling: [
    textureAtlas(
      (s) =>
        `  <SubTexture name="${escaped(s.name)}" x="${s.x}" y="${s.y}" width="${turned(s) ? s.h : s.w}" height="${turned(s) ? s.w : s.h}" rotated="${turned(s)}" frameX="-${s.left}" frameY="-${s.top}" frameWidth="${s.fullW}" frameHeight="${s.fullH}"/>`,
    ),
    clockwise,
  ],
  'generic XML': [
    textureAtlas(
      (s) =>
        `  <sprite n="${escaped(s.name)}" x="${s.x}" y="${s.y}" w="${s.w}" h="${s.h}" oX="${s.left}" oY="${s.top}" oW="${s.fullW}" oH="${s.fullH}"${turned(s) ? ' r="y"' : ''}/>`,
    ),
    clockwise,
  ],
  'old libGDX': [
    `\nsheet.png\nsize: 24, 16\nformat: RGBA8888\nfilter: Linear,Linear\nrepeat: none\n${each(
      (s) =>
        `${s.name}\n  rotate: ${['false', 'true', 180, 270][s.turns]}\n  xy: ${s.x}, ${s.y}\n  size: ${s.w}, ${s.h}\n  orig: ${s.fullW}, ${s.fullH}\n  offset: ${s.left}, ${fromBottom(s)}\n  index: -1`,
    )}\n`,
    anyWay,
  ],
  'new libGDX': [
    `sheet.png\nsize:24,16\n${each(
      (s) =>
        `${s.name}\nbounds:${s.x},${s.y},${s.w},${s.h}\noffsets:${s.left},${fromBottom(s)},${s.fullW},${s.fullH}\nrotate:${s.turns * 90}`,
    )}\n`,
    anyWay,
  ],
  'plist 0': [
    plist(0, (s) => ({
      x: s.x,
      y: s.y,
      width: s.w,
      height: s.h,
      offsetX: centreOffset(s)[0],
      offsetY: centreOffset(s)[1],
      originalWidth: s.fullW,
      originalHeight: s.fullH,
    })),
    upright,
  ],
  'plist 1': [plist(1, cocos), upright],
  'plist 2': [plist(2, (s) => ({ ...cocos(s), rotated: turned(s) })), clockwise],
  'plist 3': [
    plist(3, (s) => ({
      textureRect: cocos(s).frame,
      spriteOffset: cocos(s).offset,
      spriteSourceSize: cocos(s).sourceSize,
      textureRotated: turned(s),
    })),
    clockwise,
  ],
};
