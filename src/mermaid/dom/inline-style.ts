// An element's `style`, kept in its attribute.
import { parseDeclarationList } from '../../css/syntax/parse-rules.ts';

interface Styled {
  getAttribute(name: string): string | null;
  setAttribute(name: string, value: string): void;
}

const toKebabCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

export function inlineStyleOf(element: Styled): object {
  const declarations = () => parseDeclarationList(element.getAttribute('style') ?? '');
  const write = (name: string, text: string, isImportant: boolean): string =>
    `${name}: ${text.trim()}${isImportant ? ' !important' : ''};`;
  const methods = {
    getPropertyValue: (property: string): string =>
      declarations()
        .findLast(({ name }) => name === property)
        ?.text.trim() ?? '',
    setProperty(property: string, value: unknown, priority?: string): void {
      const others = declarations().filter(({ name }) => name !== property);
      const list = others.map(({ name, text, isImportant }) => write(name, text, isImportant));
      // A browser takes a bare number in SVG as a size in px, and writes it so.
      const text = `${value ?? ''}${property === 'font-size' && Number(value) > 0 ? 'px' : ''}`;
      if (text) list.push(write(property, text, Boolean(priority)));
      element.setAttribute('style', list.join(' '));
    },
    removeProperty: (property: string): void => methods.setProperty(property, ''),
  };
  return new Proxy(methods, {
    get: (_, name: string) => Reflect.get(methods, name) ?? methods.getPropertyValue(toKebabCase(String(name))),
    set(_, name: string, value) {
      methods.setProperty(toKebabCase(name), value);
      return true;
    },
  });
}
