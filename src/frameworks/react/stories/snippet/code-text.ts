import { rememberedFor } from '../../../../base/remembered.ts';
import { childrenOf, descend, type Node } from '../../exports/syntax.ts';
import type { SourceModule } from '../../exports/source-module.ts';

/** Gives a node other text, or nothing to leave it as it is written. */
export type Replace = (node: Node, print: Print) => string | undefined;
/** With `from`, only the node's text from that offset on. */
export type Print = (node: Node, from?: number) => string;

/** Stands for a line break inside a string, which indenting must not touch. */
const keptBreak = '\0';

export const indent = (text: string): string => text.replace(/^(?=.)/gm, '  ');

export const finished = (text: string): string => text.replaceAll(keptBreak, '\n');

const withKeptBreaks = rememberedFor(({ code, program }: SourceModule): string => {
  const characters = code.split('');
  for (const [node] of descend(program)) {
    if (node.type !== 'TemplateElement' && node.type !== 'Literal') continue;
    for (let at = node.start; at < node.end; at++) {
      if (characters[at] === '\n') characters[at] = keptBreak;
    }
  }
  return characters.join('');
});

/** Prints nodes as they are written, but as if each started at the left margin. */
export function printer(module: SourceModule): (replace?: Replace) => Print {
  const code = withKeptBreaks(module);
  const marginAt = (offset: number): string =>
    /^[ \t]*/.exec(code.slice(code.lastIndexOf('\n', offset - 1) + 1, offset))![0];

  return (replace) => {
    const replacementsIn = (parent: Node, from = 0): Array<[Node, string]> =>
      childrenOf(parent).flatMap((node) => {
        if (node.start < from) return [];
        const text = replace?.(node, print);
        return text === undefined ? replacementsIn(node) : [[node, text] as [Node, string]];
      });

    const print: Print = (root, from) => {
      const own = from === undefined ? replace?.(root, print) : undefined;
      if (own !== undefined) return own;
      let [text, at] = ['', from ?? root.start];
      for (const [node, next] of replacementsIn(root, from).sort(([a], [b]) => a.start - b.start)) {
        text += code.slice(at, node.start) + next.replaceAll('\n', `\n${marginAt(node.start)}`);
        at = node.end;
      }
      const margin = marginAt(root.start).length;
      return (text + code.slice(at, root.end)).replace(
        /\n[ \t]*/g,
        (start) => `\n${start.slice(1 + margin)}`,
      );
    };
    return print;
  };
}

const widest = 76;

/** A JSX element, on one line if it fits. `children` is their text, without a margin. */
export function element(name: string, attributes: string[], children: string): string {
  const isShort = (text: string): boolean => text.length <= widest && !text.includes('\n');
  const inline = [`<${name}`, ...attributes].join(' ');
  const broken = `<${name}\n${indent(attributes.join('\n'))}\n`;
  if (!children) return isShort(`${inline} />`) || !attributes[0] ? `${inline} />` : `${broken}/>`;
  const whole = `${inline}>${children}</${name}>`;
  if (isShort(whole) && !children.startsWith('<')) return whole;
  return `${isShort(inline) ? inline : broken}>\n${indent(children)}\n</${name}>`;
}
