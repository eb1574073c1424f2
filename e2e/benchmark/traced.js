// Times ray tracing in the page. It runs after probe.js.
window.traced = {
  /**
   * Changes the seed, so that every sample is another, and lets the picture refine for a while.
   * Gives the milliseconds to the coarse picture, and the longest stall in all that time.
   */
  async change(round) {
    let coarse;
    const stall = await probe.longestStall(async () => {
      const start = performance.now();
      await probe.element.set({seed: 100 + round});
      coarse = performance.now() - start;
      if (probe.element.stats.progress === 0) throw new Error('Nothing was traced');
      await new Promise(resolve => setTimeout(resolve, 300));
    });
    return [coarse, stall];
  },

  /** The seconds from new settings to their finished picture. */
  async finish(settings) {
    const start = performance.now();
    await probe.element.set(settings);
    await probe.element.finished;
    return (performance.now() - start) / 1000;
  },
};
