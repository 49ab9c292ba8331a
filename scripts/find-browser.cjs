const { existsSync } = require('node:fs');
const { delimiter, join } = require('node:path');

const BROWSERS = {
  chromium: {
    variable: 'CHROME_BIN',
    commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'],
    debian: ['chromium', 'fonts-noto-color-emoji'],
  },
  // The same engine without the browser's windows and toolbars, which take two fifths of a short test's time.
  shell: {
    variable: 'CHROME_BIN',
    commands: ['chromium-headless-shell'],
    debian: ['chromium-headless-shell'],
  },
  firefox: { variable: 'FIREFOX_BIN', commands: ['firefox', 'firefox-esr'], debian: ['firefox-esr'] },
  webkit: { variable: 'WEBKIT_DRIVER_BIN', commands: ['WebKitWebDriver'], debian: ['webkit2gtk-driver'] },
  xvfb: { variable: 'XVFB_BIN', commands: ['Xvfb'], debian: ['xvfb'] },
};

/** The path of an installed browser, from its variable or from PATH. */
function findBrowser(name) {
  const { variable, commands } = BROWSERS[name];
  const given = process.env[variable];
  if (given && !existsSync(given)) throw new Error(`${variable} is set to ${given}, which does not exist.`);
  const folders = (process.env.PATH ?? '').split(delimiter);
  return (
    given || commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(existsSync)
  );
}

module.exports = { BROWSERS, findBrowser };
