// The terrain, camera and light that Rivals.java writes into the page. Colors are linear light.
export const terrain = JSON.parse(document.querySelector('#terrain').textContent);

const text = atob(terrain.heights);
const bytes = new Uint8Array(text.length);
for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);

/** Row after row, from -z to +z. */
export const heights = new Float32Array(bytes.buffer);
