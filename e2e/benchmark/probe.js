// Runs before the scripts of every page that is measured, and times all of them the same way.
(() => {
  const pixel = new Uint8Array(4);
  let gl;
  let draw;
  let started;
  let longestStall;
  let lastBeat;

  /** Reads from the canvas itself, which has to wait until the GPU has finished the frame. */
  function read(x, y, width, height, rgba) {
    const bound = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING);
    if (bound) gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
    gl.readPixels(x, y, width, height, gl.RGBA, gl.UNSIGNED_BYTE, rgba);
    if (bound) gl.bindFramebuffer(gl.READ_FRAMEBUFFER, bound);
  }

  /** Ends a frame with a pixel that shows ground on every route, and returns it as 0xRRGGBB. */
  function finish() {
    pixel.fill(0);
    read(gl.canvas.width >> 1, Math.floor(0.4 * gl.canvas.height), 1, 1, pixel);
    const rgb = pixel[0] << 16 | pixel[1] << 8 | pixel[2];
    if (rgb === 0) throw new Error('A frame is blank');
    return rgb;
  }

  function beat() {
    const now = performance.now();
    longestStall = Math.max(longestStall, now - lastBeat);
    lastBeat = now;
  }

  window.probe = {
    /** Resolves to the milliseconds from the start of navigation to the first finished frame. */
    firstFrame: new Promise(resolve => { started = resolve; }),

    firstFrameIssued(canvas, drawPose) {
      gl = canvas.getContext('webgl2');
      draw = drawPose;
      finish();
      started(performance.now());
    },

    /** Lets the browser show the last frame, so that this work falls into nobody's time. */
    async settle() {
      for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
    },

    /** The mean milliseconds a frame, and each frame's pixel. The first pose only leads in. */
    async time([leadIn, ...poses]) {
      draw(leadIn);
      finish();
      const start = performance.now();
      const pixels = poses.map(pose => (draw(pose), finish()));
      const millis = (performance.now() - start) / poses.length;
      await probe.settle();
      return {millis, pixels};
    },

    /** Issues frames and adds no garbage of its own. */
    fly(poses) {
      for (let i = 0; i < poses.length; i++) draw(poses[i]);
    },

    /** The canvas after a frame, as a PNG in Base64. */
    picture(pose) {
      draw(pose);
      return gl.canvas.toDataURL().split(',')[1];
    },

    /** The longest time, in milliseconds, that a 4 ms timer had to wait during some work. */
    async longestStall(work) {
      longestStall = 0;
      lastBeat = performance.now();
      const timer = setInterval(beat, 4);
      await work();
      clearInterval(timer);
      beat();
      return longestStall;
    },

    finish,
  };

  customElements.whenDefined('raster-scape').then(async () => {
    const element = probe.element = document.querySelector('raster-scape');
    await element.ready;
    probe.firstFrameIssued(element.shadowRoot.querySelector('canvas'), pose => element.draw(pose.settings));
  });
})();
