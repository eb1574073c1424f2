// Adds up the time in all the page's script, from one move of the pointer to the next.
(() => {
  const steps = [];
  let step = {millis: 0, changed: false};
  let depth = 0;

  const timed = callback => function (...args) {
    const start = performance.now();
    depth++;
    try {
      return (callback.handleEvent ?? callback).apply(callback.handleEvent ? callback : this, args);
    } finally {
      if (--depth === 0) step.millis += performance.now() - start;
    }
  };

  addEventListener('pointermove', event => {
    step = {millis: 0, changed: false};
    if (event.buttons) steps.push(step);
  }, true);

  for (const name of ['requestAnimationFrame', 'setTimeout', 'queueMicrotask']) {
    const real = window[name];
    window[name] = (callback, ...rest) => real(timed(callback), ...rest);
  }

  const wrappers = new WeakMap();
  const {addEventListener: add, removeEventListener: remove} = EventTarget.prototype;
  EventTarget.prototype.addEventListener = function (type, listener, options) {
    if (!wrappers.has(listener)) wrappers.set(listener, timed(listener));
    add.call(this, type, wrappers.get(listener), options);
  };
  EventTarget.prototype.removeEventListener = function (type, listener, options) {
    remove.call(this, type, wrappers.get(listener) ?? listener, options);
  };

  window.drag = {
    watch(figure) {
      new MutationObserver(() => { step.changed = true; })
          .observe(figure, {subtree: true, childList: true, attributes: true});
    },

    /** The milliseconds of each step so far that changed the figure. */
    millis: () => steps.filter(each => each.changed).map(each => each.millis),
  };
})();
