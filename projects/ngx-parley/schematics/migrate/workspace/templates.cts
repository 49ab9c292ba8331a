import type { Element, Node } from '@angular/compiler' with { 'resolution-mode': 'import' };
import { posix } from 'node:path';
import type * as TS from 'typescript';
import type { Edit, Place } from '../text/edits.cjs';
import { nameOf, pathOf, stringOf, valueOf } from '../text/syntax.cjs';
import type { Code } from './code.cjs';
import { ng, ts } from './compilers.cjs';
import { itemsOf, metadataOf } from './decorators.cjs';
import type { Files } from './files.cjs';

/** A name that a template's expression reads. */
export interface Read extends Place {
  name: string;
  /** Whether it is a member of the component or a template variable, and not of some other object. */
  isOwn: boolean;
  /** Whether it is only asked if there is one. */
  isTested: boolean;
  /** The member that is taken from it. */
  member?: string;
  /** If it is called, each argument's name, or `''` for one that is more than a name. */
  args?: string[];
}

export interface Tag {
  element: Element;
  parent?: Tag;
}

interface Expression {
  name?: string;
  receiver?: Expression;
  args?: Expression[];
}

/** A component's template, in a file of its own or inline. It is parsed when first asked. */
export class Template {
  readonly text: string;
  #tags?: Tag[];
  #reads?: Read[];

  constructor(
    readonly files: Files,
    readonly path: string,
    readonly literal?: TS.StringLiteralLike,
  ) {
    this.text = literal?.text ?? files.read(path);
  }

  get place(): Place {
    return { path: this.path, start: this.literal?.getStart() ?? 0 };
  }

  get tags(): Tag[] {
    if (this.#tags) return this.#tags;
    const options = {
      ...this.#range(),
      tokenizeExpansionForms: true,
      tokenizeBlocks: true,
      tokenizeLet: true,
    };
    const { rootNodes, errors } = new ng.HtmlParser().parse(this.files.read(this.path), this.path, options);
    if (errors[0])
      this.files.unreadable.set(this.path, { position: errors[0].span.start.offset, reason: errors[0].msg });
    this.#tags = tagsIn(rootNodes);
    return this.#tags;
  }

  get reads(): Read[] {
    this.#reads ??= readsIn(this.files.read(this.path), this.place, this.#range());
    return this.#reads;
  }

  /** An edit whose text is escaped for the string that the template is in. */
  edit(start: number, end: number, text: string): Edit {
    const quote = this.literal?.getText()[0];
    return { path: this.path, start, end, text: quote ? text.replaceAll(quote, `\\${quote}`) : text };
  }

  #range(): object {
    if (!this.literal) return {};
    const startPos = this.literal.getStart() + 1;
    return {
      escapedString: true,
      range: { startPos, endPos: this.literal.end - 1, startLine: 0, startCol: 0 },
    };
  }
}

function tagsIn(nodes: Node[], parent?: Tag): Tag[] {
  return nodes.flatMap((node) => {
    if (node instanceof ng.Element) {
      const tag = { element: node, parent };
      return [tag, ...tagsIn(node.children, tag)];
    }
    const { children, cases, expression } = node as unknown as Record<string, unknown>;
    const inner = [children, cases, expression].find(Array.isArray);
    return inner ? tagsIn(inner as Node[], parent) : [];
  });
}

/** The names that some markup's expressions read. */
export function readsIn(markup: string, place: Place, options: object = {}): Read[] {
  const reads: Read[] = [];
  const seen = new Set<object>();
  const isRead = (node: unknown): boolean =>
    node instanceof ng.PropertyRead || node instanceof ng.SafePropertyRead;

  // Every property is walked, since each major version adds kinds of node that a visitor would have to know.
  function visit(node: unknown, parent: Expression, start: number, isTested = false): void {
    if (!node || typeof node !== 'object' || seen.has(node) || node instanceof ng.ParseSourceSpan) return;
    seen.add(node);
    const { name = '', receiver } = node as Expression;
    if (isRead(node)) {
      const isReceiver = parent.receiver === node;
      reads.push({
        path: place.path,
        start,
        name,
        isTested,
        isOwn: receiver instanceof ng.ImplicitReceiver || receiver instanceof ng.ThisReceiver,
        member: isReceiver ? parent.name : undefined,
        args: isReceiver
          ? parent.args?.map((arg) => (arg.receiver?.name ? '' : (arg.name ?? '')))
          : undefined,
      });
    }
    const { sourceSpan } = node as { sourceSpan?: unknown };
    const own = sourceSpan instanceof ng.ParseSourceSpan ? sourceSpan.start.offset : start;
    for (const child of Object.values(node)) visit(child, node, own, tests(node, child, isTested));
  }

  visit(
    ng.parseTemplate(markup, place.path, { ...options, preserveWhitespaces: true }).nodes,
    {},
    place.start,
  );
  return reads;
}

/** Whether a node only asks if its child is truthy. */
function tests(node: object, child: unknown, isTested: boolean): boolean {
  if (node instanceof ng.ASTWithSource) return isTested;
  if (node instanceof ng.Binary) return node.operation === '&&' && (isTested || child === node.left);
  if (node instanceof ng.Conditional) return child === node.condition;
  if (node instanceof ng.TmplAstIfBlockBranch) return !node.expressionAlias;
  if (node instanceof ng.TmplAstBoundAttribute)
    return node.name === 'ngIf' && !`${node.sourceSpan}`.includes(' as ');
  return node instanceof ng.PrefixNot;
}

export const attributeOf = ({ element }: Tag, ...names: string[]): Element['attrs'][number] | undefined =>
  element.attrs.find(({ name }) => names.includes(name));

export const lineageOfTag = (tag: Tag | undefined): Tag[] => (tag ? [tag, ...lineageOfTag(tag.parent)] : []);

/** The templates of a workspace's components. */
export class Templates {
  readonly all = new Map<TS.ClassLikeDeclaration, Template>();

  constructor(
    files: Files,
    readonly code: Code,
  ) {
    for (const type of code.classes) {
      const url = stringOf(metadataOf(type, 'templateUrl'));
      const path = url && posix.join(posix.dirname(pathOf(type)), url);
      const [inline] = itemsOf(code, metadataOf(type, 'template'));
      if (path) this.all.set(type, new Template(files, path));
      else if (inline && ts.isStringLiteralLike(inline))
        this.all.set(type, new Template(files, pathOf(inline), inline));
    }
  }

  /** Where the templates and host bindings of a class and its subclasses read one of its members. */
  readsOf(type: TS.ClassLikeDeclaration, name: string): Read[] {
    return [type, ...this.code.subclassesOf(type)]
      .flatMap((member) => {
        const template = this.all.get(member);
        return [...(template?.text.includes(name) ? template.reads : []), ...hostReads(member)];
      })
      .filter((read) => read.isOwn && read.name === name);
  }

  /** The elements that match a selector. In a template that cannot be parsed, any element might. */
  placesOf(selector: string): { host: TS.ClassLikeDeclaration; tag?: Tag }[] {
    return ng.CssSelector.parse(selector).flatMap(({ element, attrs }) => {
      const attributes = attrs.filter((_, i) => i % 2 === 0);
      const words = element ? [`<${element}`, ...attributes] : attributes;
      const matches = (tag: Tag): boolean =>
        (!element || tag.element.name === element) &&
        attributes.every((name) =>
          attributeOf(tag, name, `[${name}]`, `[(${name})]`, `(${name})`, `*${name}`),
        );

      return [...this.all].flatMap(([host, template]) => {
        if (!words.length || !words.every((word) => template.text.includes(word))) return [];
        const places = template.tags.filter(matches).map((tag) => ({ host, tag }));
        return template.files.unreadable.has(template.path) ? [{ host }] : places;
      });
    });
  }
}

function hostReads(type: TS.ClassLikeDeclaration): Read[] {
  const host = metadataOf(type, 'host');
  if (!host || !ts.isObjectLiteralExpression(host)) return [];
  return host.properties.flatMap((property) => {
    const markup = `<i ${nameOf(property)}="${stringOf(valueOf(property))?.replaceAll('"', '&quot;')}"></i>`;
    const place = { path: pathOf(property), start: property.getStart() };
    return readsIn(markup, place).map((read) => ({ ...read, ...place }));
  });
}
