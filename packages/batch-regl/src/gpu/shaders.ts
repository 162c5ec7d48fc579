import { BATCH, CLAMP, CUTOUT, FIELD, FRINGE, LAYER, MASK, MESH, PAINT_BITS } from './variant';
import { PATTERN, RADIAL, TEXTURE_SHIFT } from './variant';

/** Values of a source's channel beyond the channels 0 to 3. */
export const MEDIAN = 4;
export const COLOR = 5;

/**
 * GLSL ES 1.00 for a variant, which both WebGL versions take. `custom` is the source of a `ShaderProgram`.
 * Every global starts with `i_`, so that it leaves the names in that source alone.
 */
export function shaderSources(variant: number, custom = ''): { vert: string; frag: string } {
  const textures = variant >> TEXTURE_SHIFT;
  const paint = variant & PAINT_BITS;
  const quads = variant & BATCH && textures && !paint;
  const when = (condition: unknown, source: string): string => (condition ? source : '');

  const shared =
    'precision highp float;uniform mat4 i_effects;varying vec4 i_tint;' +
    when(textures, 'varying vec2 i_uv;') +
    when(variant & CLAMP, 'varying vec4 i_box;') +
    when(textures > 1, 'varying float i_unit;') +
    when(variant & FRINGE, 'varying float i_edge;') +
    when(variant & FIELD, 'varying vec3 i_ramp;') +
    when(variant & MASK, 'varying vec2 i_maskUv;');

  const vert =
    shared +
    'attribute vec2 i_position,i_meshUv;attribute vec4 i_frame,i_extra,i_color;' +
    'uniform mat4 i_common;' +
    when(quads, `uniform mat4 i_source[${textures}];`) +
    `void main(){vec2 p=${affine('i_common', 'i_position')};gl_Position=vec4(${fitted('i_common')},0,1);` +
    `i_tint=${variant & BATCH ? 'i_color' : when(variant & MESH, 'i_color*') + 'i_common[3]'};` +
    when(variant & MESH, 'i_uv=i_meshUv;') +
    when(paint, `i_uv=${affine('i_effects', 'p')};`) +
    when(textures > 1, 'i_unit=floor(i_extra.z*.5);') +
    when(
      quads,
      `${textures > 1 ? 'int u=int(i_unit)' : 'const int u=0'};vec2 s=i_source[u][1].xy;` +
        'i_uv=mix(i_frame.xy,i_frame.zw,i_extra.xy/65535.)*s;',
    ) +
    when(variant & CLAMP, 'i_box=(i_frame+vec4(.5,.5,-.5,-.5))*s.xyxy;') +
    when(variant & FRINGE, 'i_edge=1.-mod(i_extra.z,2.);') +
    // The edge is one pixel wide plus the softness, in texels, but never so wide that a distance of 0 shows.
    when(
      variant & FIELD,
      'vec4 f=i_source[u][0];float r=f.y-2.*f.z,w=min(exp2(i_extra.w/1024.-32.)/i_common[1].z+f.w,max(r,.01));' +
        'i_ramp=f.y>0.?vec3(f.x,f.y/w,.5-.5*r/w):vec3(f.x,1,0);',
    ) +
    when(variant & MASK, `i_maskUv=${fitted('i_effects')};`) +
    '}';

  // Samplers cannot be indexed by a varying, so a binary search picks one.
  const pick = (from: number, to: number): string => {
    const middle = (from + to) >> 1;
    return to - from > 1
      ? `if(i_unit<${middle - 0.5}){${pick(from, middle)}}else{${pick(middle, to)}}`
      : `c=texture2D(i_texture[${from}],p);`;
  };

  const frag =
    shared +
    'uniform sampler2D i_mask;' +
    when(
      textures,
      `uniform sampler2D i_texture[${textures}];vec4 texel(vec2 p){vec4 c;` +
        when(variant & CLAMP, 'p=clamp(p,i_box.xy,i_box.zw);') +
        `${pick(0, textures)}return c;}`,
    ) +
    // WebGL 1 repeats only textures whose sides are powers of two, so patterns wrap and filter by hand.
    when(
      paint === PATTERN,
      'vec4 tap(vec2 p){p=(p+.5)/i_effects[3].xy;return i_effects[3].z>0.||floor(p)==vec2(0)?texel(fract(p)):vec4(0);}',
    ) +
    when(custom, `\n#line 1\n${custom}\n`) +
    `void main(){vec4 c=i_tint;${custom ? 'c=shade(i_uv,c);' : when(textures, colorSource(variant))}` +
    // Multisampling evaluates a varying at the pixel's centre even when that lies outside the triangle.
    when(variant & FRINGE, 'c*=clamp(i_edge,0.,1.);') +
    when(
      variant & MASK,
      `float m=texture2D(i_mask,i_maskUv).a;${variant & CUTOUT ? 'if(m<.5)discard' : 'c*=m'};`,
    ) +
    'gl_FragColor=c;}';

  return { vert, frag };
}

/** A point under the matrix in a uniform's first six numbers. */
function affine(uniform: string, point: string): string {
  return `${uniform}[0].xy*${point}.x+${uniform}[0].zw*${point}.y+${uniform}[1].xy`;
}

/** The point `p` under the scale and offset in a uniform's third column. */
function fitted(uniform: string): string {
  return `p*${uniform}[2].xy+${uniform}[2].zw`;
}

/** Statements that multiply `c` by what the textures give. */
function colorSource(variant: number): string {
  switch (variant & PAINT_BITS) {
    case RADIAL:
      // The largest t whose circle, of centre t·xy and radius z + t·w, passes through this point.
      return (
        'vec4 g=i_effects[3];float a=dot(g.xy,g.xy)-g.w*g.w,b=dot(i_uv,g.xy)+g.z*g.w,k=dot(i_uv,i_uv)-g.z*g.z,' +
        'd=b*b-a*k,s=sqrt(max(d,0.))/abs(a),t=b/a+s;if(g.z+t*g.w<0.)t-=2.*s;if(abs(a)<1e-5)t=.5*k/b;' +
        'c*=d<0.||g.z+t*g.w<0.?vec4(0):texel(vec2(t));'
      );
    case PATTERN:
      return (
        'vec2 q=i_uv-.5*i_effects[3].w,f=fract(q)*i_effects[3].w;q=floor(q);' +
        'c*=mix(mix(tap(q),tap(q+vec2(1,0)),f.x),mix(tap(q+vec2(0,1)),tap(q+1.),f.x),f.y);'
      );
    case LAYER:
      return 'c*=texel(min(i_uv,i_effects[3].xy));';
  }
  return variant & FIELD
    ? 'vec4 t=texel(i_uv);float n=i_ramp.x,' +
        'v=n<.5?t.r:n<1.5?t.g:n<2.5?t.b:n<3.5?t.a:max(min(t.r,t.g),min(max(t.r,t.g),t.b));' +
        'c*=n>4.5?t:vec4(clamp(v*i_ramp.y+i_ramp.z,0.,1.));'
    : 'c*=texel(i_uv);';
}
