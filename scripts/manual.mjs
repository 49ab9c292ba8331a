// Renders the README and every page of docs for the gallery, into tmp/manual. Its shape is in src/app/manual/pages.ts.
import Slugger from 'github-slugger';
import highlighter from 'highlight.js';
import { Marked } from 'marked';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';

const OUT = 'tmp/manual';
const README = 'README.md';
const read = (path) => readFileSync(path, 'utf8');
const stat = (path) => statSync(path, { throwIfNoEntry: false });
const isExternal = (href) => /^([a-z]+:|\/\/)/i.test(href);
const plain = ({ tokens, text }) => tokens?.map(plain).join('') ?? text ?? '';

/** In the order in which the README's table has them, and then any others. */
function listPages() {
  const readme = read(README);
  const rank = (path) => (readme.includes(`(${path})`) ? readme.lastIndexOf(`(${path})`) : readme.length);
  const pages = readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`);
  return [README, ...pages.sort((a, b) => rank(a) - rank(b))];
}

const listed = listPages();
/** Grows by whatever else in the repository a page links to, since a site has no repository behind it. */
const paths = new Set(listed);

function nameOf(path) {
  if (path === README) return 'start';
  return listed.includes(path) ? posix.basename(path, '.md') : `file-${path.replace(/\W+/g, '-')}`;
}

function markdownOf(path) {
  if (listed.includes(path)) return read(path);
  const files = stat(path).isFile() ? [path] : readdirSync(path).map((file) => `${path}/${file}`);
  const fenced = (file) => `\`\`\`\`${posix.extname(file).slice(1)}\n${read(file)}\n\`\`\`\``;
  const show = (file) => (file.endsWith('.md') ? read(file) : `## ${file}\n\n${fenced(file)}`);
  return [`# ${path}`, ...files.filter((file) => stat(file).isFile()).map(show)].join('\n\n');
}

/** For a section, the words in which people ask for it and which its prose has no need of. */
const ASKED = JSON.parse(read('scripts/search-words.json'));

const API = 'docs/api.md';
const API_NAMES = new Set([...read(API).matchAll(/^### ([A-Z]\w+)$/gm)].map(([, name]) => name));

/** Makes a link of each type that the API reference explains. */
const withTypeLinks = (html) =>
  html.replace(/<code>.*?<\/code>/g, (code) =>
    code.replace(/\b[A-Z]\w+/g, (name) =>
      API_NAMES.has(name) ? `<a data-route="/manual/api#${name.toLowerCase()}">${name}</a>` : name,
    ),
  );

function createRenderer(page, slugger) {
  const resolve = (file) => (file ? posix.join(posix.dirname(page), file).replace(/\/$/, '') : page);
  function copy(source) {
    if (isExternal(source)) return source;
    cpSync(resolve(source), `${OUT}/${resolve(source)}`);
    return `pages/${resolve(source)}`;
  }
  return new Marked({
    renderer: {
      link({ href, tokens }) {
        if (isExternal(href)) return false;
        const text = this.parser.parseInline(tokens);
        const [file, fragment] = href.split('#');
        if (!stat(resolve(file))) {
          console.warn(`${page} links to ${file}, which does not exist.`);
          return text;
        }
        paths.add(resolve(file));
        return `<a data-route="/manual/${nameOf(resolve(file))}${fragment ? `#${fragment}` : ''}">${text}</a>`;
      },
      heading(token) {
        const tag = `h${token.depth}`;
        return `<${tag} id="${slugger.slug(plain(token))}" tabindex="-1">${this.parser.parseInline(token.tokens)}</${tag}>`;
      },
      image(token) {
        token.href = copy(token.href);
        return false;
      },
      html: ({ text }) => text.replace(/(?<=<img src=")[^"]+/g, copy),
    },
  });
}

/** Gives each cell the name of its column, which a narrow screen shows in place of the table's head. */
function withLabels(html, { header }) {
  let cell = 0;
  return html.replace(
    /<td/g,
    () => `<td data-label="${plain(header[cell++ % header.length]).replaceAll('"', '&quot;')}"`,
  );
}

const ENTITIES = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&#39;': "'", '&#x27;': "'", '&amp;': '&' };
const textOf = (html) =>
  html
    .replace(/<\/?(code|span|a|em|strong)\b[^>]*>/g, '')
    .replace(/<[^>]+>/g, ' ')
    .replace(/&#?\w+;/g, (entity) => ENTITIES[entity] ?? entity)
    .replace(/\s+/g, ' ')
    .trim();

/** Gives an id to each row whose first cell has only names, such as an option's, so that a search can lead to it. */
const withRowIds = (html, heading, slugger) =>
  html.replace(
    /<tr>(?=\s*<td[^>]*><code>([\w-]+)<\/code>(, <code>[\w-]+<\/code>)*( \(required\))?<\/td>)/g,
    (_, name) => {
      return `<tr id="${slugger.slug(`${heading} ${name}`)}" tabindex="-1">`;
    },
  );

/** What the search looks in: the text under each heading, and each row that defines a name. */
function passagesOf({ name, title: page, sections }) {
  const passages = [];
  const add = (id, passage) => {
    const topic = id ? `${name}#${id}` : name;
    passages.push({ url: `/manual/${topic}`, page, text: '', code: '', asked: ASKED[topic], ...passage });
    return passages.at(-1);
  };
  const isApi = name === nameOf(API);
  for (const { id, title = page, blocks } of sections) {
    let section = add(id, { title });
    for (const { kind, html } of blocks) {
      const fragment = /^<h3 id="(.*?)"/.exec(html)?.[1];
      if (fragment)
        section = add(fragment, { title: textOf(html), defines: isApi ? [textOf(html)] : undefined });
      else if (kind === 'code') section.code += `${textOf(html)} `;
      else if (kind === 'prose' || !isApi) section.text += `${textOf(html)} `;

      for (const [, row, cells] of html.matchAll(/<tr id="(.*?)".*?>(.*?)<\/tr>/gs)) {
        const [first, ...others] = cells.trim().split('</td>').map(textOf);
        const names = first.replace(' (required)', '');
        const text = others
          .slice(isApi ? 1 : 0)
          .join(' ')
          .trim();
        add(row, { title: names, page: `${page} · ${section.title}`, text, defines: names.split(', ') });
      }
    }
  }
  return passages;
}

function render(path) {
  const slugger = new Slugger();
  const marked = createRenderer(path, slugger);
  const sections = [{ blocks: [] }];
  let title = nameOf(path);
  let heading = '';

  for (const token of marked.lexer(markdownOf(path))) {
    const { blocks } = sections.at(-1);
    if (token.type === 'heading') heading = plain(token);
    if (token.type === 'heading' && token.depth <= 2) {
      const id = slugger.slug(heading);
      if (token.depth === 1) title = heading;
      else sections.push({ id, title: heading, blocks: [] });
    } else if (token.type === 'code') {
      const language = highlighter.getLanguage(token.lang ?? '') ? token.lang : 'text';
      blocks.push({ kind: 'code', html: highlighter.highlight(token.text, { language }).value });
    } else if (token.type !== 'space') {
      let html = marked.parser([token]);
      if (token.type === 'table') html = withRowIds(withLabels(html, token), heading, slugger);
      if (path === API) html = withTypeLinks(html);
      blocks.push({ kind: token.type === 'table' ? 'table' : 'prose', html });
    }
  }
  return { name: nameOf(path), title: path === README ? 'Getting started' : title, sections };
}

rmSync(OUT, { recursive: true, force: true });
mkdirSync(OUT, { recursive: true });
const contents = [];
const passages = [];
for (const path of paths) {
  const { name, title, sections } = render(path);
  writeFileSync(`${OUT}/${name}.json`, JSON.stringify({ name, title, sections }));
  const topics = sections.slice(1).map(({ id, title }) => ({ id, title }));
  if (!listed.includes(path)) continue;
  contents.push({ name, title, topics });
  passages.push(...passagesOf({ name, title, sections }));
}
writeFileSync(`${OUT}/manual.contents.json`, JSON.stringify(contents));
// Of two that define one name, the reference's comes first.
const isInApi = ({ url }) => Number(url.startsWith('/manual/api'));
writeFileSync(`${OUT}/manual.search.json`, JSON.stringify(passages.sort((a, b) => isInApi(b) - isInApi(a))));
