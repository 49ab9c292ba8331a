const { findBrowser } = require('./find-browser.cjs');

/** Playwright's launch options. Scrollbars stay visible, since hiding them hides the faults that they cause. */
module.exports.chromiumOptions = {
  executablePath: findBrowser('chromium'),
  args: ['--disable-gpu'],
  ignoreDefaultArgs: ['--hide-scrollbars'],
};

/** The same for tests that show no window, which take the lighter headless shell where there is one. */
module.exports.headlessOptions = {
  ...module.exports.chromiumOptions,
  executablePath: findBrowser('shell') ?? findBrowser('chromium'),
};
