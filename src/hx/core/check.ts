// Mistakes that types cannot see, found at start-up. A decorator that is missing, or a link to a view, leaves no trace
// but in the source of the class, so these read that.
import { componentsOf, drawerOf, membersOf, methodsOf, type Owner, specs } from './members.js';

const HOOKS = ['constructor', 'page', 'guard', 'frame', 'errorPage', 'aroundAction'];
const MAKES_A_REPLY = /\b(reply|redirect|refresh|download)\)?\(/;
const NAMES_A_VIEW = /\b(?:actionsOf|urlOf)\)?\((?:\w+\.)?_?([A-Z]\w*)[,)]/g;

export function checkView(View: Owner): void {
  const methods = methodsOf(View);
  for (const action of methods.values()) if (action?.form && action.form !== 'page') drawerOf(action, methods);
  const classes = withComponents(View);
  const source = classes.map(sourceOf).join();
  for (const Class of classes) {
    for (const [name, spec] of methodsOf(Class)) {
      if (spec || HOOKS.includes(name) || !isMeantAsAction(Class, name, source)) continue;
      throw new Error(`${Class.name}.${name} looks like an action, but has no @hxAction decorator.`);
    }
  }
}

export function checkLinks(mounted: readonly Owner[], elsewhere: readonly Owner[]): void {
  const served = ['View', ...[...mounted, ...elsewhere].map(({ name }) => name.replace(/^_/, ''))];
  for (const View of mounted) {
    for (const [, name = ''] of withComponents(View).map(sourceOf).join().matchAll(NAMES_A_VIEW)) {
      if (served.includes(name)) continue;
      throw new Error(`${View.name} uses ${name}, which is not mounted. Mount it, or list it in "elsewhere".`);
    }
  }
}

/** It overrides an action, or it makes a reply and nothing calls it but through `actions`. */
function isMeantAsAction(Class: Owner, name: string, source: string): boolean {
  if ([...membersOf(Class)].some(([key, { value }]) => key === name && specs.has(value))) return true;
  const own = Object.getOwnPropertyDescriptor(Class.prototype, name)?.value;
  if (!own || !/^\w+$/.test(name) || new RegExp(`(?<!actions)\\.${name}\\b`).test(source)) return false;
  return MAKES_A_REPLY.test(String(own)) || new RegExp(`actions\\.${name}\\b`).test(source);
}

const withComponents = (Class: Owner): Owner[] => [
  Class,
  ...[...componentsOf(Class).values()].flatMap(({ Component }) => withComponents(Component)),
];

const sourceOf = (Class: Owner): string =>
  [...membersOf(Class)]
    .flatMap(([name, { value }]) => (name === 'constructor' ? String(value) : []))
    .join()
    .replace(/\/\*.*?\*\/|^\s*\/\/.*?$/gms, '');
