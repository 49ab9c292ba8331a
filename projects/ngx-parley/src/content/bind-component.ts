import { isSignal, untracked, type ComponentRef, type OutputRef, type WritableSignal } from '@angular/core';
import { hostDirectivePorts, portsOf } from 'ngx-parley/private';
import type { Settings } from '../options/settings';
import { read } from '../options/values';

export type Bindings = Pick<Settings, 'inputs' | 'outputs'>;

interface Port {
  propName: string;
  templateName: string;
  /** A host directive's output, which is no member of the component. */
  emitter?: unknown;
}

/**
 * Connects a component's inputs and outputs, and returns a function that connects them again. That function reads
 * the signals among the inputs, so an effect that calls it keeps them live.
 */
export function bindComponent(ref: ComponentRef<unknown>, initial: Bindings): (bindings: Bindings) => void {
  const mirror = portsOf(ref.componentType);
  const instance = ref.instance as Record<string, unknown>;
  const exposed = hostDirectivePorts(ref);
  const asPort = (name: string): Port => ({ propName: name, templateName: name });
  const inputs = [...(mirror?.inputs ?? []), ...exposed.inputs.map(asPort)];
  const outputs: Port[] = [
    ...(mirror?.outputs ?? []),
    ...exposed.outputs.map(([name, emitter]) => ({ ...asPort(name), emitter })),
  ];
  const component = ref.componentType.name;
  const inputName = (port: Port): string => port.propName;
  const outputName = (port: Port): string =>
    port.propName + (isSignal(instance[port.propName]) ? 'Change' : '');
  let current: Bindings = {};

  function find(kind: string, ports: readonly Port[], nameOf: (port: Port) => string, name: string): Port {
    const port = ports.find((p) => nameOf(p) === name) ?? ports.find((p) => p.templateName === name);
    if (port) return port;
    const fix = ports.length ? `Use one of: ${ports.map(nameOf).join(', ')}` : `Declare it with ${kind}()`;
    throw new Error(`ngx-parley: ${component} has no ${kind} "${name}". ${fix}.`);
  }

  function bind(bindings: Bindings): void {
    // Names first, so that a wrong one changes nothing.
    for (const name in bindings.outputs) find('output', outputs, outputName, name);
    const values = Object.entries(bindings.inputs ?? {}).map(
      ([name, value]) => [find('input', inputs, inputName, name).templateName, read(value)] as const,
    );
    current = bindings;
    untracked(() => values.forEach(([name, value]) => ref.setInput(name, value)));
  }

  // Nothing says that an input is required, except that reading it throws while it has no value.
  const required = (mirror?.inputs ?? []).filter(({ propName, isSignal }) => {
    try {
      if (isSignal) (instance[propName] as (() => unknown) | undefined)?.();
      return false;
    } catch {
      return true;
    }
  });
  bind(initial);
  for (const { propName, templateName } of required) {
    if ([propName, templateName].some((name) => initial.inputs?.[name] !== undefined)) continue;
    throw new Error(
      `ngx-parley: ${component} requires the input "${propName}". Pass it in \`inputs\` or \`load\`, as a signal if it may be undefined.`,
    );
  }

  for (const port of outputs) {
    const subscription = (
      (port.emitter ?? instance[port.propName]) as OutputRef<never> | undefined
    )?.subscribe((value) => {
      const source = current.inputs?.[port.propName];
      if (isSignal(source)) (source as Partial<WritableSignal<unknown>>).set?.(value);
      (current.outputs?.[outputName(port)] ?? current.outputs?.[port.templateName])?.(value);
    });
    ref.onDestroy(() => subscription?.unsubscribe());
  }
  return bind;
}
