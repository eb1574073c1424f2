// Works the panel's controls from inside the page, where hundreds of them take seconds.
(() => {
  // Tiny pictures are traced sooner than workers start.
  delete window.Worker;

  const element = () => document.querySelector('raster-scape');
  const part = selector => element().shadowRoot.querySelector(selector);

  /**
   * Resolves when the present settings are on screen. The ray lab's picture is made tiny, and then
   * waited for to its last sample. A traced terrain is not: its coarse picture has to do.
   */
  async function drawn() {
    const traces = element().get('lab') === 'ray', {style} = part('.stage');
    if (traces !== (style.width !== '')) {
      style.width = traces ? '40px' : '';
      style.height = traces ? '24px' : '';
      for (let i = 0; i < 2; i++) await new Promise(requestAnimationFrame);
    }
    await (traces ? element().finished : element().set({}));
    // The GPU's canvas can be read only until it is shown, which it was while the rays were traced.
    if (traces) element().draw();
  }

  /** Changes settings, and resolves when they are on screen. */
  const set = settings => element().set(settings).then(drawn);

  /** Resolves when the element has drawn so many frames by itself, or has had ample time to. */
  async function unaskedFrames(count) {
    const wanted = element().stats.frames + count, end = performance.now() + 10000;
    while (element().stats.frames < wanted && performance.now() < end) {
      await new Promise(requestAnimationFrame);
    }
  }

  /** A hash of the canvases as they are on screen: the traced one lies over the rasterized one. */
  function pixels() {
    const canvas = part('.stage > canvas'), traced = part('.traced canvas');
    return element().stats.drawCalls + element().stats.triangles === 0 ? 0 : hash(canvas, traced);
  }

  function hash(canvas, over) {
    if (!canvas?.width) return 0;
    const copy = new OffscreenCanvas(canvas.width, canvas.height)
        .getContext('2d', {willReadFrequently: true});
    copy.drawImage(canvas, 0, 0);
    if (over) copy.drawImage(over, 0, 0);
    const words = new Int32Array(copy.getImageData(0, 0, canvas.width, canvas.height).data.buffer);
    return words.reduce((sum, word) => Math.imul(sum << 5 | sum >>> 27, 0x9e3779b1) ^ word, 1);
  }

  /**
   * A node as text that does not depend on the order in which its attributes were set. A log counts
   * only by being there: a frame's GL calls depend on what earlier frames left on the GPU.
   */
  const describe = node => !node ? '' : node.nodeType === Node.TEXT_NODE ? node.data
      : node.matches('.log') ? 'a log'
      : `<${node.localName} ${[...node.attributes].map(a => `${a.name}=${a.value}`).sort()}>`
          + [...node.childNodes].map(describe).join('');

  /** All that a reader sees of the settings, outside the controls themselves. */
  const look = () => ({
    pixels: pixels(),
    insets: hash(part('.figure:not([hidden]) > canvas')),
    figure: describe(part('.figure:not([hidden]) > svg')),
    readouts: describe(part('.readouts dl')),
    hints: part('.hints').textContent,
  });

  function enter(input, value) {
    input.value = value;
    for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, {bubbles: true}));
  }

  /** Gives a file input a file, and resolves when the element has taken it. */
  function choose(input, {name, base64}) {
    const transfer = new DataTransfer();
    transfer.items.add(new File([Uint8Array.from(atob(base64), c => c.charCodeAt(0))], name));
    input.files = transfer.files;
    input.dispatchEvent(new Event('change'));
    return new Promise((resolve, reject) => {
      element().addEventListener('change', resolve, {once: true});
      element().addEventListener('error', () => reject(new Error(`${name} was refused`)), {once: true});
    });
  }

  /** The things that a reader could do to an input, the mildest first. */
  function moves(input, {texts, file}) {
    const entering = values => values.map(value => () => enter(input, value));
    switch (input.type) {
      case 'range':
        return entering([0.35, 0.65, 0, 1].map(share => Math.round(share * input.max)));
      case 'number':
        return entering([1, -1, 10, -10].map(n => +(+input.value + n * input.step).toFixed(6)));
      case 'select-one':
        return entering([...input.options].filter(o => !o.selected).map(o => o.value).reverse());
      case 'color':
        return entering(['#c03080']);
      case 'text':
      case 'textarea':
        return entering(texts);
      case 'file':
        return [() => choose(input, file)];
      default:
        return input.type === 'radio' && input.checked ? [] : [() => input.click()];
    }
  }

  function inputsOf(name) {
    if (name === 'step') return [part('.stepper input')];
    const row = [...element().shadowRoot.querySelectorAll('.row')]
        .find(candidate => candidate.querySelector(`[id="setting-${name}-help"]`));
    if (!row) throw new Error(`${name} has no control`);
    return [...row.querySelectorAll('.inputs :is(input, select, textarea, li button, button[aria-pressed])')];
  }

  /** The value at which a control shows something else, or null. It leaves the control as it was. */
  async function tryOut(control) {
    const {name} = control;
    const before = JSON.stringify(look()), original = element().get(name);
    for (let i = 0; i < inputsOf(name).length; i++) {
      for (let m = 0; m < moves(inputsOf(name)[i], control).length; m++) {
        const input = inputsOf(name)[i];
        await moves(input, control)[m]();
        await drawn();
        if (control.animates) await unaskedFrames(3);
        const value = element().get(name);
        const acted = control.unseen ? value !== original : JSON.stringify(look()) !== before;
        // A slider has a field beside it, and that has to work too.
        const field = input.type === 'range' && inputsOf(name)[i + 1];
        if (field) enter(field, original);
        await (field ? drawn() : set({[name]: original}));
        if (element().get(name) !== original) throw new Error(`The field of ${name} does nothing`);
        if (acted) return value;
      }
    }
    return null;
  }

  async function tryInModes(control, modes) {
    let value = await tryOut(control);
    for (const [name, mode] of modes) {
      const original = element().get(name);
      if (value !== null || name === control.name || mode === original) continue;
      await set({[name]: mode});
      value = await tryOut(control);
      await set({[name]: original});
    }
    return value;
  }

  window.panel = {
    look: () => drawn().then(look),

    /** Opens a link as a page load does, with a new element, but spares the script's start. */
    follow(link) {
      element().remove();
      history.replaceState(null, '', link);
      document.querySelector('main')
          .insertAdjacentHTML('beforeend', '<raster-scape data-whole-page></raster-scape>');
      return element().ready;
    },

    /** For each control, by its name, the value at which it acted, or null if it never did. */
    async work({controls, modes}) {
      const values = {};
      await drawn();
      for (const control of controls) values[control.name] = await tryInModes(control, modes);
      return values;
    },
  };
})();
