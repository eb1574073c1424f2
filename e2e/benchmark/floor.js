// The floor: every triangle of the terrain in flat white, in plain WebGL.
import {heights, terrain} from './terrain.js';

const canvas = document.querySelector('canvas');
const gl = canvas.getContext('webgl2', {antialias: false});

const program = gl.createProgram();
for (const [kind, source] of [
  [gl.VERTEX_SHADER, `uniform mat4 clipFromWorld; layout(location = 0) in vec4 position;
      void main() { gl_Position = clipFromWorld * position; }`],
  [gl.FRAGMENT_SHADER, 'out lowp vec4 color; void main() { color = vec4(1); }'],
]) {
  const shader = gl.createShader(kind);
  gl.shaderSource(shader, '#version 300 es\n' + source);
  gl.compileShader(shader);
  gl.attachShader(program, shader);
}
gl.linkProgram(program);
gl.useProgram(program);
const matrix = gl.getUniformLocation(program, 'clipFromWorld');

const {grid, extent} = terrain;
const side = grid + 1;
const positions = new Float32Array(3 * side * side);
heights.forEach((y, i) => {
  positions.set([(i % side / grid - 0.5) * extent, y, (Math.floor(i / side) / grid - 0.5) * extent], 3 * i);
});
const indices = new Uint32Array(6 * grid * grid);
for (let cell = 0; cell < grid * grid; cell++) {
  const corner = cell + Math.floor(cell / grid);
  indices.set([corner, corner + side, corner + 1, corner + side, corner + side + 1, corner + 1], 6 * cell);
}
for (const [target, data] of [[gl.ARRAY_BUFFER, positions], [gl.ELEMENT_ARRAY_BUFFER, indices]]) {
  gl.bindBuffer(target, gl.createBuffer());
  gl.bufferData(target, data, gl.STATIC_DRAW);
}
gl.enableVertexAttribArray(0);
gl.vertexAttribPointer(0, 3, gl.FLOAT, false, 0, 0);
gl.enable(gl.DEPTH_TEST);
gl.enable(gl.CULL_FACE);
gl.clearColor(0, 0, 0, 1);

function draw({clipFromWorld}) {
  gl.uniformMatrix4fv(matrix, false, clipFromWorld);
  gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
  gl.drawElements(gl.TRIANGLES, indices.length, gl.UNSIGNED_INT, 0);
}

draw(terrain.start);
probe.firstFrameIssued(canvas, draw);
