import { collectFault } from '../../base/errors/author-error.ts';
import type { Api, Member } from '../api-model.ts';
import { describeElement } from './describe-element.ts';
import { findDeclaration } from './find-declaration.ts';
import { packageAround } from './find-manifest.ts';
import { flatten } from './inherit.ts';
import type { Manifests } from './manifests.ts';

function propertiesOf({ wraps }: Api, manifests: Manifests): Member[] | undefined {
  const { file: module, className: name } = wraps!;
  const manifest = manifests.ofPackage(packageAround(module));
  const declaration = manifest && findDeclaration(manifest.declarations, { name, module });
  if (!declaration) return undefined;
  const entries = flatten({ declaration, manifest }, manifests);
  return describeElement({ tagName: name, declaration }, entries).props;
}

/** Type declarations have no defaults, and say less of what is public than a manifest does. */
export function completeWrapper(wrapper: Api, manifests: Manifests): Api {
  // The wrapper's table is of use without a manifest, so a broken one does not stop it.
  const properties = collectFault([], () => propertiesOf(wrapper, manifests));
  if (!properties) return wrapper;
  const props = wrapper.props.flatMap((prop) => {
    if (!wrapper.wraps!.members.includes(prop.name)) return prop;
    const property = properties.find(({ name }) => name === prop.name);
    if (!property) return prop.description ? prop : [];
    const defaultValue = prop.defaultValue ?? property.defaultValue;
    return { ...prop, ...(defaultValue !== undefined && { defaultValue }) };
  });
  return { ...wrapper, props };
}
