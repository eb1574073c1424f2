// Keeps account of a page's GL objects, and can switch off the GPU's share of a frame.
(() => {
  const gl = WebGL2RenderingContext.prototype;
  const bytesOfLive = new Map();
  let created = 0;

  function after(name, note) {
    const original = gl[name];
    gl[name] = function (...args) {
      const result = original.apply(this, args);
      note(this, args, result);
      return result;
    };
  }

  for (const name of Object.getOwnPropertyNames(gl)) {
    if (name.startsWith('create') || name === 'fenceSync') {
      after(name, (context, args, object) => {
        created++;
        bytesOfLive.set(object, 0);
      });
    } else if (name.startsWith('delete')) {
      after(name, (context, [object]) => bytesOfLive.delete(object));
    }
  }

  const holds = (context, binding, bytes) => bytesOfLive.set(context.getParameter(binding), bytes);
  after('bufferData', (context, [target, data]) => holds(
      context,
      target === gl.ARRAY_BUFFER ? gl.ARRAY_BUFFER_BINDING : gl.ELEMENT_ARRAY_BUFFER_BINDING,
      data.byteLength ?? data));
  // Images count four bytes a sample, and mipmaps a third more.
  after('texStorage2D', (context, [, levels, , width, height]) =>
      holds(context, gl.TEXTURE_BINDING_2D, 4 * width * height * (levels > 1 ? 4 / 3 : 1)));
  after('renderbufferStorageMultisample', (context, [, samples, , width, height]) =>
      holds(context, gl.RENDERBUFFER_BINDING, 4 * width * height * Math.max(samples, 1)));

  const drawing = ['clear', 'blitFramebuffer', 'drawArrays', 'drawElements'].map(name => [name, gl[name]]);

  window.ledger = {
    created: () => created,
    live: () => bytesOfLive.size,
    bytes: () => [...bytesOfLive.values()].reduce((sum, bytes) => sum + bytes, 0),

    /** While muted, a page does all its work for a frame, but the GPU fills no pixels. */
    mute(muted) {
      for (const [name, original] of drawing) gl[name] = muted ? () => {} : original;
    },
  };
})();
