// Small files, each about one rule of SVG or CSS. The browser's own drawing is what they are held to.
export const PNG =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAQAAAACCAYAAAB/qH1jAAAAHklEQVR4AQXBAQEAIADDIG5zo5h0wqKFpTjCKHfv+b6bCsKBxsR4AAAAAElFTkSuQmCC';
const STOPS =
  '<stop stop-color="red"/><stop offset=".5" stop-color="#ff0" stop-opacity=".4"/><stop offset="1" stop-color="blue"/>';
const STAR = 'M50 5L77 90L5 37H95L23 90Z';
const ARROW = '<path d="M0 0L10 5L0 10z" fill="red"/>';
const SQUARE = '<rect x="15" y="15" width="70" height="70"';
const inner = (body) => `data:image/svg+xml,${encodeURIComponent(file(body))}`;

export function file(body, root = 'viewBox="0 0 100 100"') {
  return `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ${root}>${body}</svg>`;
}

const BODIES = {
  'basic shapes': `<rect x="5" y="5" width="40" height="20" rx="30"/><rect x="55" y="5" width="40" height="20" ry="4" fill="red"/>
    <circle cx="20" cy="50" r="15" fill="teal"/><ellipse cx="70" cy="50" rx="20" fill="plum"/><line x2="100" y1="70" y2="75" stroke="red"/>
    <polyline points="5,95 25,75 45,95 60" fill="green" stroke="red"/><polygon points="55 95,75-5e1 95 95" fill="#00f8"/>`,
  'shapes of no size':
    '<rect width="-5" height="50" stroke="red"/><circle cx="50" cy="50" stroke="red" stroke-width="20"/><rect x="60" width="0" height="90" stroke="red" stroke-width="9"/>',
  'radii that are not lengths': `<ellipse cx="25" cy="25" rx="20" ry=""/><ellipse cx="75" cy="25" rx="wide" ry="20"/><ellipse cx="25" cy="75" rx="20" ry="-1"/>
    <rect x="55" y="55" width="40" height="40" rx="18" ry=""/>`,
  'fill rules': `<path d="${STAR}" fill="teal"/><g fill-rule="evenodd"><path d="${STAR}" transform="scale(.5)" fill="red"/></g>`,
  'a path up to its fault':
    '<path d="M10 10H90V50L10 50 70" fill="teal"/><path d="M10 60H90V90C1 2 3 x 5 6" fill="red"/>',
  units:
    '<rect x="1mm" y="3pt" width=".5in" height="1pc" fill="red"/><rect y="30%" width="2cm" height="2em" font-size="50%" fill="teal"/><circle cx="50%" cy="75%" r="15%" stroke="red" stroke-width="6pt"/>',
  'percentages in a wide viewport':
    '<svg viewBox="0 0 300 100"><circle cx="50%" cy="50%" r="15%" fill="teal" stroke="red" stroke-width="5%"/></svg>',
  transforms: `<g fill="teal" transform="translate(50,10)rotate(30) , scale(.5 .3)">${SQUARE} transform="skewX(20) skewY(-10)"/></g>
    <rect width="30" height="10" fill="red" transform="rotate(-45 20 80)matrix(1 0 0 2 10 70)"/><rect width="20" height="20" fill="plum" transform="scale(2) wrong(1)"/>`,
  'transforms in CSS': `<rect x="10" y="10" width="30" height="30" fill="red" style="transform:rotate(.1turn) scaleX(1.5);transform-origin:center;transform-box:fill-box"/>
    <rect x="60" y="60" width="30" height="10" fill="teal" transform="rotate(90)" transform-origin="50% 60"/>`,
  'caps, joins and the miter limit': `<g fill="none" stroke="teal" stroke-width="8"><path d="M10 40L20 15L30 40"/><path d="M40 50L45 20L50 50"/>
    <path d="M65 50L70 25L75 50" stroke-miterlimit="10"/><path d="M10 90L25 65L40 90" stroke-linejoin="round" stroke-linecap="round"/><path d="M55 90L70 65L85 90" stroke-linejoin="bevel" stroke-linecap="square"/></g>`,
  dots: '<g stroke="red" stroke-width="20"><path d="M20 20z" stroke-linecap="round"/><path d="M50 20h0" stroke-linecap="square"/><path d="M80 20h0"/><path d="M20 70h.01M60 70l0 0" stroke-linecap="round"/></g>',
  dashes: `<g fill="none" stroke="teal" stroke-width="5"><rect x="8" y="8" width="84" height="30" rx="8" stroke-dasharray="9,3 5" stroke-dashoffset="-4"/>
    <circle cx="28" cy="70" r="20" pathLength="10" stroke-dasharray="2 1"/><ellipse cx="75" cy="70" rx="15" ry="22" stroke-dasharray="0 10%" stroke-linecap="round"/></g>`,
  hairlines: `<g fill="none" stroke="#f80" stroke-width=".3"><path d="M5 5L95 12L5 19L95 26M5 40c99 0-60 50 90 50"/><path d="${STAR}" stroke-opacity=".9"/></g>`,
  'a stroke that does not scale': `<g transform="scale(4)"><circle cx="12" cy="12" r="8" fill="none" stroke="teal" stroke-width="9" vector-effect="non-scaling-stroke"/></g>`,
  'paint order': `${SQUARE} fill="gold" stroke="teal" stroke-width="20" paint-order="stroke"/>`,
  'opacity of a shape, a paint and a group': `<rect x="10" y="10" width="30" height="30" fill="red" stroke="blue" stroke-width="12" opacity=".5"/>
    <rect x="60" y="10" width="30" height="30" fill="red" stroke="blue" stroke-width="12" fill-opacity="50%" stroke-opacity=".5"/>
    <g opacity=".6"><circle cx="40" cy="75" r="20" fill="red"/><g opacity=".7"><circle cx="60" cy="75" r="20" fill="lime"/></g></g>`,
  inheritance: `<g fill="red" color="teal" stroke="currentColor" stroke-width="6" opacity="1"><circle cx="25" cy="25" r="15" color="blue"/><circle cx="75" cy="25" r="15" fill="wrong"/>
    <g visibility="hidden"><circle cx="25" cy="75" r="15"/><circle cx="75" cy="75" r="15" visibility="visible" fill="inherit"/></g><g display="none"><rect width="99" height="99" display="inline"/></g></g>`,
  'the cascade': `<style>/* a } comment */ rect{fill:red} .a{fill:blue} #c{fill:green} .b{fill:gold!important} .late,.z{fill:plum} g>.a{fill:cyan} .x.y{FILL:gray}</style>
    <rect width="25" height="50" fill="lime"/><rect x="25" width="25" height="50" class="late a"/><rect x="50" width="25" height="50" id="c" class="a"/><rect x="75" width="25" height="50" class="b" style="fill:black"/>
    <rect y="50" width="25" height="50" class="a" style="fill:pink;fill:wrong"/><g><rect x="25" y="50" width="25" height="50" class="a"/></g><rect x="50" y="50" width="25" height="50" class="y x"/>`,
  selectors: `<style><![CDATA[ svg g circle{fill:red} circle+circle{stroke:teal;stroke-width:6} rect~circle{fill:gold} [data-k^="a"]{fill:blue} g :first-child{opacity:.4} circle:hover{fill:none}
    @media print{*{fill:none}} @media screen{#m{fill:lime}} :root{--c:plum} .v{fill:var(--d,var(--c));r:20px} ]]></style>
    <g><a><circle cx="20" cy="20" r="12"/></a><circle cx="50" cy="20" r="12"/><circle cx="80" cy="20" r="12"/></g><rect data-k="abc" y="40" width="20" height="20"/>
    <circle cx="35" cy="50" r="10"/><circle id="m" cx="20" cy="80" r="12"/><circle class="v" cx="70" cy="70"/>`,
  use: `<g fill="red"><use href="#later" x="10" transform="scale(1.5)"/></g><use xlink:href="#later" x="50" y="50" fill="teal"/><use href="#none"/>
    <g fill="blue" transform="translate(70)"><rect id="later" width="25" height="25"/></g>`,
  'use with a clip':
    '<clipPath id="c"><circle r="30"/></clipPath><defs><rect id="r" width="50" height="50"/></defs><use href="#r" x="40" y="30" clip-path="url(#c)" fill="teal"/>',
  symbols: `<symbol id="s" viewBox="0 0 10 20"><circle cx="5" cy="10" r="9" fill="teal"/></symbol><symbol id="o" overflow="visible"><circle r="12" fill="red"/></symbol>
    <use href="#s" width="30" height="50"/><use href="#s" x="40" y="10" width="60" height="30"/><use href="#o" x="50" y="75"/>`,
  'nested viewports': ['xMinYMin', 'xMaxYMax', 'xMidYMax slice', 'none']
    .map(
      (fit, i) =>
        `<svg x="5" y="${i * 25}" width="75" height="20" viewBox="5 5 10 10" preserveAspectRatio="${fit}"><circle cx="10" cy="10" r="6" fill="teal"/></svg>`,
    )
    .join(''),
  switch: `<switch><foreignObject requiredExtensions="http://ns.adobe.com/AdobeIllustrator/10.0/"/><circle systemLanguage="zz" r="90"/>${SQUARE} fill="teal"/><circle r="90"/></switch>`,
  'linear gradients': `<linearGradient id="a" x2="1" y2="1">${STOPS}</linearGradient><linearGradient id="b" href="#a" gradientUnits="userSpaceOnUse" x2="80%" y2="0" gradientTransform="skewX(40) scale(.8 2)"/>
    <rect width="100" height="25" fill="url(#a)"/><rect y="30" width="100" height="30" fill="url('#b')"/><rect x="10" y="72" width="80" height="18" fill="none" stroke="url(#a)" stroke-width="12" stroke-opacity=".7"/>`,
  'radial gradients': `<radialGradient id="a" fx=".3" fy=".3">${STOPS}</radialGradient><radialGradient id="b" href="#a" fr=".2" fx=".5" fy=".5" gradientTransform="rotate(20 .5 .5) scale(1 .7)"/>
    <rect width="100" height="30" fill="url(#a)"/><rect y="32" width="50" height="30" fill="url(#b)"/><rect x="10" y="74" width="80" height="16" fill="none" stroke="url(#a)" stroke-width="14"/>`,
  spread: `<linearGradient id="a" x1=".4" x2=".6" spreadMethod="reflect">${STOPS}</linearGradient><linearGradient id="b" href="#a" spreadMethod="repeat" y2=".2"/>
    <radialGradient id="c" href="#a" r=".2" fx=".45"/><radialGradient id="d" href="#b" r=".3" fr=".15"/>
    <rect width="100" height="24" fill="url(#a)"/><rect y="25" width="100" height="24" fill="url(#b)"/><rect y="50" width="50" height="50" fill="url(#c)"/><rect x="50" y="50" width="50" height="50" fill="url(#d)"/>`,
  'odd gradients': `<linearGradient id="none"/><linearGradient id="one"><stop stop-color="teal"/></linearGradient><linearGradient id="point" x2="0">${STOPS}</linearGradient>
    <linearGradient id="back" color="plum"><stop offset="60%" stop-color="red"/><stop offset=".2" style="stop-color:currentColor"/></linearGradient>
    <rect width="30" height="30" fill="url(#none)"/><rect x="35" width="30" height="30" fill="url(#one)"/><rect x="70" width="30" height="30" fill="url(#point)"/>
    <rect y="35" width="60" height="30" fill="url(#back)"/><rect x="70" y="35" width="30" height="30" fill="url(#missing) gold"/><path d="M0 85H100" stroke="url(#back)" stroke-width="12"/>`,
  'clips of several shapes': `<clipPath id="c"><path d="M10 10V60H60V10Z"/><path d="${STAR}" clip-rule="evenodd"/><circle cx="80" cy="80" r="15" opacity="0" fill="none"/><rect width="99" height="99" display="none"/></clipPath>
    <rect width="100" height="100" fill="teal" clip-path="url(#c)"/>`,
  'clips with units, transforms and clips': `<clipPath id="a" clipPathUnits="objectBoundingBox" clip-path="url(#b)"><circle cx=".5" cy=".5" r=".5"/></clipPath><clipPath id="b" transform="rotate(15)"><use href="#r"/></clipPath>
    <defs><rect id="r" width="99" height="35"/></defs><clipPath id="empty"/><g clip-path="url(#a)" transform="translate(5)"><rect width="60" height="70" fill="teal"/><rect x="60" width="30" height="9" fill="none"/></g>
    <rect width="99" height="99" clip-path="url(#empty)"/><rect y="80" width="99" height="20" fill="red" clip-path="url(#missing)"/>`,
  'masks by luminance': `<linearGradient id="g"><stop stop-color="#fff"/><stop offset="1" stop-color="#00f" stop-opacity=".3"/></linearGradient>
    <mask id="m"><rect width="100" height="100" fill="url(#g)"/><circle cx="30" cy="30" r="15"/><g opacity=".6"><circle cx="70" cy="60" r="20" fill="lime"/><circle cx="55" cy="70" r="20" fill="red"/></g></mask>
    <rect x="5" y="5" width="90" height="90" fill="orange" mask="url(#m)"/>`,
  'masks by alpha, with a region': `<mask id="m" style="mask-type:alpha" maskUnits="userSpaceOnUse" x="0" y="0" width="70" height="100" maskContentUnits="objectBoundingBox"><circle cx=".5" cy=".5" r=".4" fill-opacity=".5" stroke="#000" stroke-width=".1"/></mask>
    <rect x="5" y="5" width="90" height="90" fill="orange" mask="url(#m)"/>`,
  patterns: `<pattern id="a" width="20" height="20" patternUnits="userSpaceOnUse" patternTransform="rotate(30)"><circle cx="6" cy="6" r="9" fill="teal"/></pattern>
    <pattern id="b" width=".25" height=".5" viewBox="0 0 2 2"><path d="M0 0H2L1 2Z" fill="red"/></pattern><rect width="100" height="50" fill="url(#a)"/><rect x="10" y="60" width="80" height="30" fill="url(#b)" stroke="url(#a)" stroke-width="10"/>`,
  'an image as Figma fills with it': `<pattern id="p" patternContentUnits="objectBoundingBox" width="1" height="1"><use xlink:href="#i" transform="scale(.25 .5)"/></pattern>
    <defs><image id="i" width="4" height="2" style="image-rendering:pixelated" xlink:href="${PNG}"/></defs><circle cx="50" cy="50" r="40" fill="url(#p)"/>`,
  images: `<g style="image-rendering:pixelated"><image href="${PNG}" width="40" height="40"/><image href="${PNG}" x="50" width="40" height="40" preserveAspectRatio="xMaxYMid slice"/><image href="${PNG}" y="50" width="48" opacity=".5"/></g>
    <image x="55" y="50" width="40" height="45" href="${inner('<circle cx="50" cy="50" r="60" fill="teal"/>')}"/>`,
  'an image as a mask': `<mask id="m"><image href="${PNG}" width="100" height="100" preserveAspectRatio="none" style="image-rendering:pixelated"/></mask><rect width="100" height="100" fill="orange" mask="url(#m)"/>`,
  markers: `<marker id="m" viewBox="0 0 10 10" refX="5" refY="5" markerWidth="5" markerHeight="5" orient="auto-start-reverse">${ARROW}</marker>
    <marker id="f" markerUnits="userSpaceOnUse" orient="90" overflow="visible"><rect width="10" height="6" fill="context-stroke"/></marker>
    <g fill="none" stroke="teal" stroke-width="2.5"><path d="M10 10L40 15Q60 40 30 40a14 14 0 1 1 50-10" style="marker:url(#m)"/><polygon points="15 60 50 60 30 90" marker-mid="url(#m)" marker-end="url(#m)"/><line x1="70" y1="60" x2="90" y2="85" marker-end="url(#f)"/></g>`,
  'blend modes': `<rect width="100" height="100" fill="#c84"/><circle cx="35" cy="50" r="30" fill="#48f" style="mix-blend-mode:multiply"/><g style="mix-blend-mode:screen" opacity=".8"><circle cx="65" cy="50" r="30" fill="#48f"/><circle cx="65" cy="70" r="20" fill="red"/></g>`,
  blurs: `<filter id="a" x="-1" y="-1" width="3" height="3"><feGaussianBlur stdDeviation="4"/></filter><filter id="b"><feGaussianBlur stdDeviation="6 1"/></filter>
    <circle cx="30" cy="30" r="18" fill="teal" filter="url(#a)"/><rect x="45" y="60" width="45" height="30" fill="red" filter="url(#b)"/><rect x="65" y="15" width="20" height="20" fill="plum" style="filter:blur(2px)"/>`,
  'drop shadows': `<filter id="a" width="2" height="2"><feDropShadow dx="6" dy="6" stdDeviation="2" flood-color="red" flood-opacity=".8"/></filter><rect x="10" y="10" width="30" height="30" fill="teal" filter="url(#a)"/>
    <circle cx="65" cy="65" r="18" fill="gold" style="filter:drop-shadow(-6px 8px 2px rgb(0 0 255))"/>`,
  'shadows as Figma writes them': `<filter id="f" x="0" y="0" width="100" height="100" filterUnits="userSpaceOnUse" color-interpolation-filters="sRGB"><feFlood flood-opacity="0" result="Fix"/>
    <feColorMatrix in="SourceAlpha" values="0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 127 0" result="hard"/><feOffset dy="8"/><feGaussianBlur stdDeviation="3"/><feComposite in2="hard" operator="out"/>
    <feColorMatrix values="0 0 0 0 1 0 0 0 0 0 0 0 0 0 0 0 0 0 .7 0"/><feBlend in2="Fix" result="drop"/><feBlend in="SourceGraphic" in2="drop" result="shape"/>
    <feColorMatrix in="SourceAlpha" values="0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 127 0" result="hard"/><feOffset dx="6"/><feGaussianBlur stdDeviation="2"/><feComposite in2="hard" operator="arithmetic" k2="-1" k3="1"/>
    <feColorMatrix values="0 0 0 0 0 0 0 0 0 0 0 0 0 0 1 0 0 0 .8 0"/><feBlend in2="shape"/></filter><g filter="url(#f)">${SQUARE} rx="12" fill="gold"/></g>`,
  'a shadow as Inkscape writes it': `<filter id="f" style="color-interpolation-filters:sRGB" width="1.5" height="1.5"><feFlood flood-color="red" flood-opacity=".6" result="flood"/><feComposite in="flood" in2="SourceGraphic" operator="in"/>
    <feGaussianBlur stdDeviation="2"/><feOffset dx="8" dy="8" result="offset"/><feComposite in="SourceGraphic" in2="offset"/></filter><path d="${STAR}" transform="scale(.8)" fill="teal" style="filter:url(#f)"/>`,
};

export const RULES = {
  ...Object.fromEntries(Object.entries(BODIES).map(([name, body]) => [name, file(body)])),
  'a wide viewBox, with art beyond it': file(
    '<circle cx="60" cy="30" r="70" fill="teal"/>',
    'viewBox="10,10,100,40"',
  ),
  'a sliced viewBox': file(
    '<circle cx="50" cy="20" r="20" fill="teal"/>',
    'viewBox="0 0 100 40" preserveAspectRatio="xMinYMin slice"',
  ),
  'a size and no viewBox': file('<circle cx="50%" cy="20" r="18" fill="teal"/>', 'width="20mm" height="40"'),
  'styles on the root': file(
    '<circle cx="40" cy="50" r="30"/><circle cx="60" cy="50" r="30"/>',
    'viewBox="0 0 100 100" fill="teal" opacity=".5"',
  ),
  'a background': file('<circle cx="40" cy="50" r="30"/>', 'viewBox="0 0 100 100" style="background: gold"'),
  "Illustrator's entities": `<?xml version="1.0"?><!DOCTYPE svg [<!ENTITY ns_svg "http://www.w3.org/2000/svg"><!ENTITY st0 "fill:teal;">]>
    <svg xmlns="&ns_svg;" viewBox="0 0 100 100">${SQUARE} style="&st0;"/></svg>`,
  "Inkscape's prefixes": `<svg:svg xmlns:svg="http://www.w3.org/2000/svg" xmlns:sodipodi="urn:s" viewBox="0 0 100 100"><sodipodi:namedview><svg:circle r="99"/></sodipodi:namedview>
    <rect xmlns="urn:other" width="99" height="99"/><svg:circle cx="50" cy="50" r="30" sodipodi:r="5" style="fill:#008080;-inkscape-stroke:none;marker:none"/></svg:svg>`,
};
