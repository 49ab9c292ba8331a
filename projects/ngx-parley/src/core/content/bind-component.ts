import {
  getDebugNode,
  isSignal,
  outputBinding,
  reflectComponentType,
  untracked,
  type Binding,
  type ComponentRef,
  type OutputRef,
  type Type,
  type WritableSignal,
} from '@angular/core';
import { directivesOn } from 'ngx-parley/private';
import type { Settings } from '../options';

export type Bindings = Pick<Settings, 'inputs' | 'outputs'>;

/** An input or an output. */
interface Port {
  /** What the options call it: its property, and for a model's output that with `Change`. */
  name: string;
  propName: string;
  templateName: string;
  isSignal?: boolean;
}

/** Angular's code for a binding to an output that does not exist. */
const NO_SUCH_OUTPUT = 'NG0316';

const findPort = (ports: readonly Port[], name: string): Port | undefined =>
  ports.find((port) => port.name === name) ?? ports.find((port) => port.templateName === name);

/** Connects a component's inputs and outputs. Angular lists none that a host directive exposes, so it judges those. */
export class ComponentBinder {
  readonly #type: Type<unknown>;
  readonly #inputs: Port[];
  readonly #outputs: Port[];
  /** Outputs that are bound although the component lacks them, since a host directive may expose them. */
  #exposed: string[] = [];
  #ref!: ComponentRef<unknown>;
  #current: Bindings = {};

  constructor(type: Type<unknown>) {
    const { inputs = [], outputs = [] } = reflectComponentType(type) ?? {};
    const isModel = (propName: string): boolean =>
      inputs.some((input) => input.isSignal && input.propName === propName);
    this.#type = type;
    this.#inputs = inputs.map((port) => ({ ...port, name: port.propName }));
    this.#outputs = outputs.map((port) => ({
      ...port,
      name: port.propName + (isModel(port.propName) ? 'Change' : ''),
    }));
  }

  /** Has the component made, and binds it for the first time. */
  create(initial: Bindings, make: (bindings: Binding[]) => ComponentRef<unknown>): ComponentRef<unknown> {
    this.#exposed = Object.keys(initial.outputs ?? {}).filter((name) => !findPort(this.#outputs, name));
    try {
      this.#ref = make(
        this.#exposed.map((name) =>
          outputBinding(name, (value: never) => this.#current.outputs?.[name]?.(value)),
        ),
      );
    } catch (error) {
      const message = `${error}`;
      const name =
        message.includes(NO_SUCH_OUTPUT) && this.#exposed.find((name) => message.includes(`"${name}"`));
      throw name ? this.#noSuch('output', this.#outputs, name) : error;
    }

    const required = this.#inputs.filter((port) => this.#isRequired(port));
    this.bind(initial);
    for (const { propName, templateName } of required) {
      if ([propName, templateName].some((name) => initial.inputs?.[name] !== undefined)) continue;
      throw new Error(
        `ngx-parley: ${this.#type.name} requires the input "${propName}". Pass it in \`inputs\` or \`load\`, as a signal if it may be undefined.`,
      );
    }
    for (const port of this.#outputs) this.#listen(port, this.#member(port.propName));
    return this.#ref;
  }

  /** Reads the signals among the inputs, so an effect that calls it keeps them live. */
  bind(bindings: Bindings): void {
    // Names first, so that a wrong one changes nothing.
    for (const name in bindings.outputs) {
      const isKnown = findPort(this.#outputs, name) || (this.#exposed.includes(name) && this.#mayExpose());
      if (!isKnown && !this.#listenToHostDirective(name)) throw this.#noSuch('output', this.#outputs, name);
    }
    const values = Object.entries(bindings.inputs ?? {}).map(([name, value]) => {
      const port = findPort(this.#inputs, name);
      if (!port && !this.#mayExpose()) throw this.#noSuch('input', this.#inputs, name);
      return { name: port?.templateName ?? name, value: isSignal(value) ? value() : value };
    });
    this.#current = bindings;
    untracked(() => values.forEach(({ name, value }) => this.#ref.setInput(name, value)));
  }

  /** `outputBinding` works only at creation. Later, an exposed output can be found only if it has no alias. */
  #listenToHostDirective(name: string): boolean {
    const emitter = directivesOn(this.#ref.location.nativeElement, (type) => type !== this.#type)
      .map((directive) => Reflect.get(directive, name))
      .find((member) => typeof member?.subscribe === 'function');
    if (!emitter) return false;
    this.#exposed.push(name);
    this.#listen({ name, propName: name, templateName: name }, emitter);
    return true;
  }

  #listen({ name, propName, templateName }: Port, emitter: unknown): void {
    const subscription = (emitter as OutputRef<never> | undefined)?.subscribe((value) => {
      const { inputs, outputs } = this.#current;
      const source = inputs?.[propName];
      if (isSignal(source)) (source as Partial<WritableSignal<unknown>>).set?.(value);
      const handler = outputs?.[name] ?? outputs?.[templateName];
      handler?.(value);
    });
    this.#ref.onDestroy(() => subscription?.unsubscribe());
  }

  #member(name: string): unknown {
    return Reflect.get(this.#ref.instance as object, name);
  }

  // Nothing says that an input is required, except that reading it throws while it has no value.
  #isRequired(port: Port): boolean {
    try {
      if (port.isSignal) (this.#member(port.propName) as () => unknown)();
      return false;
    } catch {
      return true;
    }
  }

  /** Whether the component may have a host directive: a class that its element provides, besides its own. */
  #mayExpose(): boolean {
    const tokens = getDebugNode(this.#ref.location.nativeElement)?.providerTokens ?? [];
    return tokens.some((token) => typeof token === 'function' && token !== this.#type);
  }

  #noSuch(kind: 'input' | 'output', ports: readonly Port[], name: string): Error {
    const fix = ports.length
      ? `Use one of: ${ports.map((port) => port.name).join(', ')}`
      : `Declare it with ${kind}()`;
    return new Error(`ngx-parley: ${this.#type.name} has no ${kind} "${name}". ${fix}.`);
  }
}
