const { findBrowser } = require('./find-browser.cjs');

/** Playwright's launch options. Scrollbars stay visible, since hiding them hides the faults that they cause. */
module.exports.chromiumOptions = {
  executablePath: findBrowser('chromium'),
  args: ['--disable-gpu'],
  ignoreDefaultArgs: ['--hide-scrollbars'],
};
