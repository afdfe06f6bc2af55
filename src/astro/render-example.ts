import { examples, servers } from 'virtual:vitrine/examples';
import type { RenderExample } from '../tags/rendering.ts';

// No route imports this file, so the examples' styles stay off the pages.
export const renderExample: RenderExample = async ({ framework, moduleId }, idPrefix) => {
  const { default: render } = await servers.get(framework)!();
  return render(await examples.get(moduleId)!(), idPrefix);
};
