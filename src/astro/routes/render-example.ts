import { examples, servers } from 'virtual:vitrine/modules';
import type { RenderExample } from '../../tags/rendering.ts';

export const renderExample: RenderExample = async ({ framework, moduleId }, idPrefix) => {
  const { default: render } = await (await servers.get(framework)!()).getMod();
  return render(await (await examples.get(moduleId)!()).getMod(), idPrefix);
};
