// gl-matrix ships types for its index only.
declare module 'gl-matrix/esm/common.js' {
  import { glMatrix } from 'gl-matrix';
  export = glMatrix;
}

declare module 'gl-matrix/esm/mat2d.js' {
  import { mat2d } from 'gl-matrix';
  export = mat2d;
}

declare module 'gl-matrix/esm/mat4.js' {
  import { mat4 } from 'gl-matrix';
  export = mat4;
}

declare module 'gl-matrix/esm/quat.js' {
  import { quat } from 'gl-matrix';
  export = quat;
}

declare module 'gl-matrix/esm/vec2.js' {
  import { vec2 } from 'gl-matrix';
  export = vec2;
}

declare module 'gl-matrix/esm/vec3.js' {
  import { vec3 } from 'gl-matrix';
  export = vec3;
}
