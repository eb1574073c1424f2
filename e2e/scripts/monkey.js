// The monkey's part inside the page: it finds places to act on, and looks for harm.
(() => {
  const element = document.querySelector('raster-scape'), root = element.shadowRoot;
  const all = selector => [...root.querySelectorAll(selector)];
  const pick = (selector, share) => {
    const shown = all(selector).filter(node => node.checkVisibility());
    return shown[Math.floor(share * shown.length)];
  };

  // The element catches an exception in a frame or a job, and tells the reader in these words.
  const failures = [];
  element.addEventListener('error', ({detail: {message}}) => failures.push(message));
  const CAUGHT = /could not finish/;
  const NO_NUMBER = /.{0,60}(NaN|Infinity|>undefined<|"undefined"|\[object ).{0,30}/;

  // Only allowed values are set, so a refusal is harm too.
  const refusals = [];
  let home = {};

  /** A click or a key may have led to another lab, which has other settings. */
  function set(settings) {
    const way = settings.lab || element.get('lab') === home.lab ? {} : home;
    element.set({...way, ...settings}).catch(error => refusals.push(error.message));
  }

  function picture(x, y) {
    const box = root.querySelector('.stage').getBoundingClientRect();
    return [box.left + x * box.width, box.top + y * box.height];
  }

  window.monkey = {
    set,
    picture,

    open(settings) {
      all('dialog').forEach(dialog => dialog.close());
      all('[aria-label=Dismiss]').forEach(dismiss => dismiss.click());
      all('details').forEach(details => details.open = false);
      root.activeElement?.blur();
      home = {lab: settings.lab, preset: settings.preset};
      set(settings);
    },

    /** The center of a handle, or of the picture if it has none. */
    knob(share) {
      const box = pick('.handle, .hotspot', share)?.getBoundingClientRect();
      return box ? [box.left + box.width / 2, box.top + box.height / 2] : picture(0.5, 0.5);
    },

    /** The picture gets a third of the keys, and the rest go to anything that takes the focus. */
    focus(share) {
      pick(share < 1 / 3 ? '.stage, .handle' : 'button, input, select, textarea', 3 * share % 1)?.focus();
    },

    selectField(share) {
      const field = pick('input[type=text], input[type=number], textarea', share);
      field?.focus();
      field?.select();
      return !!field;
    },

    async harm(waitsForPicture) {
      await (waitsForPicture ? element.set({}) : new Promise(requestAnimationFrame));
      const shown = [root.querySelector('.box').innerHTML, element.link, ...all('input').map(input => input.value)];
      return [
        ...refusals.splice(0),
        ...failures.splice(0).filter(message => CAUGHT.test(message)),
        // The quick search comes first, since a figure's markup is long.
        ...shown.filter(text => /NaN|Infinity|undefined|\[object /.test(text)).map(text => text.match(NO_NUMBER)?.[0]),
        ...all('.refusal, .pixel-problem, .no-picture').map(note => note.textContent).filter(text => CAUGHT.test(text)),
      ].filter(Boolean);
    },
  };
})();
