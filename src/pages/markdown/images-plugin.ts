import type { Element } from 'hast';
import type {
  HastPluginDefinition,
  HastVisitorContext,
  MdxJsxFlowElementHast,
  MdxJsxTextElementHast,
} from 'satteri';
import type { Attributes } from './image-attributes.ts';
import { themeOf, themeOfMedia } from './themed-images.ts';

/** Gives what to add to the attributes of an `img` or a `source`. */
export type DescribeImage = (tag: string, given: Attributes) => Promise<Attributes>;

type Tag = Element | MdxJsxFlowElementHast | MdxJsxTextElementHast;

const nameOf = (node: object): unknown =>
  'tagName' in node ? node.tagName : 'name' in node && node.name;
const plainName = (name: string): string => (name === 'className' ? 'class' : name.toLowerCase());

function attributesOf(node: Tag): Attributes {
  if (node.type === 'element') {
    return Object.fromEntries(
      Object.entries(node.properties).map(([name, value]) => [
        plainName(name),
        [value].flat().join(name === 'srcSet' ? ', ' : ' '),
      ]),
    );
  }
  return Object.fromEntries(
    node.attributes.flatMap((attribute): Array<[string, string | undefined]> => {
      // A spread may set any of them.
      if (attribute.type !== 'mdxJsxAttribute')
        return ['width', 'height', 'srcset'].map((name) => [name, undefined]);
      const { name, value } = attribute;
      const text =
        typeof value === 'string' ? value : /^\s*[\d.]+\s*$/.exec(value?.value ?? '')?.[0];
      return [[plainName(name), text]];
    }),
  );
}

/** An attribute is set under the spelling that it has, so that it is not there twice. */
function setAttributes(node: Tag, attributes: Attributes, context: HastVisitorContext): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (node.type === 'element') {
      context.setProperty(node, name === 'srcset' ? 'srcSet' : name, value);
    } else {
      const names = node.attributes.flatMap((one) => ('name' in one ? one.name : []));
      context.setAttribute(node, names.find((one) => plainName(one) === name) ?? name, value);
    }
  }
}

/** A picture that only chooses by `prefers-color-scheme`, as an image for each theme. It would not follow the site's switch. */
function imagesByTheme(picture: Tag): Attributes[] | undefined {
  const tagsIn = (node: Tag): Tag[] =>
    node.children.flatMap((child) =>
      nameOf(child) === 'p' ? tagsIn(child as Tag) : nameOf(child) ? [child as Tag] : [],
    );
  const [image, ...sources] = tagsIn(picture).map(attributesOf).reverse();
  const isPlain = (one: Attributes): boolean => !Object.values(one).includes(undefined);
  if (!image?.src || sources.length === 0 || ![image, ...sources].every(isPlain)) return undefined;
  if (image.id || image.srcset || Object.keys(attributesOf(picture)).length > 0) return undefined;
  if (
    !sources.every(({ media, srcset = '' }) => themeOfMedia(media) && /^\S+$/.test(srcset.trim()))
  )
    return undefined;
  return ['light', 'dark'].map((theme) => ({
    ...image,
    src:
      sources.findLast(({ media }) => themeOfMedia(media) === theme)?.srcset!.trim() ?? image.src,
    'data-only': theme,
  }));
}

/** Gives images their size, lazy loading, a URL from their content, and the theme that they are for. */
export function imagesPlugin(describe: DescribeImage): HastPluginDefinition {
  async function visit(node: Tag, context: HastVisitorContext): Promise<void> {
    const name = nameOf(node) as string;
    if (name === 'picture') {
      const images = (imagesByTheme(node) ?? []).map(async (given): Promise<Element> => {
        const { srcset: srcSet, ...properties } = {
          ...given,
          ...(await describe('img', given)),
        };
        return {
          type: 'element',
          tagName: 'img',
          properties: { ...properties, srcSet },
          children: [],
        };
      });
      if (images.length > 0) context.replaceNode(node, await Promise.all(images));
      return;
    }
    const parent = context.parent(node)!;
    const picture = nameOf(parent) === 'p' ? context.parent(parent)! : parent;
    if (nameOf(picture) === 'picture' && imagesByTheme(picture as Tag)) return;
    const given = attributesOf(node);
    const theme = themeOf(given);
    const added = await describe(name, given);
    setAttributes(node, theme ? { ...added, 'data-only': theme } : added, context);
  }
  const visitor = { filter: ['img', 'source', 'picture'], visit };
  return {
    name: 'vitrine:images',
    element: visitor,
    mdxJsxFlowElement: visitor,
    mdxJsxTextElement: visitor,
  };
}
