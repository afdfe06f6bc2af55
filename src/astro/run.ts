import { ApiSources } from '../api/api-sources.ts';
import { BuildCache } from '../base/build-cache.ts';
import { CacheFolder } from '../base/cache/cache-folder.ts';
import { throwFaults, type AuthorError } from '../base/errors/author-error.ts';
import { isFile } from '../base/files/disk.ts';
import type { Settings } from '../base/options/settings.ts';
import { rememberedFor } from '../base/remembered.ts';
import type { Framework } from '../frameworks/framework.ts';
import type { OutputContext } from '../output/generated-files.ts';
import type { SearchIndex } from '../output/search-index.ts';
import { joinPath } from '../pages/page-address.ts';
import type { Page, TagUse } from '../pages/page-model.ts';
import { loadTags, runTag } from '../site/load-tags.ts';
import {
  barePageData,
  barePagesOf,
  pageData,
  type BarePagePlace,
  type PageData,
} from '../site/page-data.ts';
import { readSite } from '../site/read-site.ts';
import type { Seams } from '../site/seams.ts';
import { allApiSources, faultsOf, type Site } from '../site/site-model.ts';
import type { Tools } from '../site/tools.ts';
import { usedFrameworks } from '../site/used-frameworks.ts';
import type { BarePageData } from '../tags/demo/demo-data.ts';
import type { LoadedTag, RenderExample } from '../tags/rendering.ts';
import { notFoundPage } from '../theme/not-found-page.ts';
import type { EntryUrls } from './vite/entry-urls.ts';

const barePagesOfSite = rememberedFor((site: Site) => {
  const places = [...site.pages.values()].flatMap((page) => barePagesOf(site, page));
  return new Map(places.map((place) => [place.version.path, place]));
});

/** What Astro provides. */
interface Host {
  urls: EntryUrls;
  cacheFolder: string;
  warn: (message: string) => void;
}

/**
 * One build, or one dev server: the only state that lasts from one of Astro's hooks to the next.
 * It runs the stages and keeps their results. No stage knows of it.
 */
export class Run implements OutputContext {
  readonly settings: Settings;
  readonly seams: Seams;
  readonly tools: Tools;
  readonly urls: EntryUrls;
  readonly cacheFolder: CacheFolder;
  /** How many warnings and files the stages have handed over so far. */
  reports = 0;
  readonly attachments = new Map<string, string>();
  /** The faults that showed only while a build rendered its pages. */
  readonly renderFaults: AuthorError[] = [];
  /** The paths that pages of the project's own Astro site have. Ours give way to them. */
  takenPaths = new Set<string>();
  /** Only a bundled module can run the others. A Vite plugin gives it. */
  renderExample: RenderExample | undefined;
  /** Given when it is to get each page as soon as that is rendered. */
  search: SearchIndex | undefined;
  site!: Site;
  /** The frameworks that Astro and Vite are set up for. */
  readonly frameworks: Framework[];
  readonly #tags = new WeakMap<Page, Promise<LoadedTag[]>>();

  constructor(settings: Settings, seams: Seams, { urls, cacheFolder, warn }: Host) {
    this.settings = settings;
    this.seams = seams;
    this.urls = urls;
    this.cacheFolder = new CacheFolder(`${cacheFolder}/vitrine`);
    this.tools = {
      ...seams,
      api: new ApiSources(seams.apiReaders, settings.root, settings.imports),
      assetsOf: urls.assetsOf,
      cssOf: urls.cssOf,
      renderExample: (module, idPrefix) => this.renderExample!(module, idPrefix),
      cache: new BuildCache(this.cacheFolder),
      reporter: {
        warn: (message) => (this.reports++, warn(message)),
        attach: (path, file) => (this.reports++, this.attachments.set(path, file)),
      },
    };
    this.read();
    this.frameworks = usedFrameworks(this.site, seams);
  }

  /** Reads the site's files anew. */
  read(): void {
    this.site = readSite(this.settings, this.seams, this.tools.reporter);
    this.tools.api.expect(allApiSources(this.site));
  }

  /** Kept, as a page's twin needs them too. */
  readonly tagsOf = (page: Page): Promise<LoadedTag[]> => {
    if (!this.#tags.has(page)) this.#tags.set(page, loadTags(this.site, page, this.tools));
    return this.#tags.get(page)!;
  };

  async pageData(path: string): Promise<PageData> {
    const { site } = this;
    const page = site.pages.get(path) ?? notFoundPage(this.settings.words);
    throwFaults(faultsOf(site, page));
    return pageData(site, page, await this.tagsOf(page), this.tools);
  }

  /** Lets the search index work on a page while the others are rendered. */
  pageRendered(path: string, html: ArrayBuffer): void {
    const file = joinPath(path, 'index.html');
    // A file of the same name in the public folder takes the page's place.
    if (this.search && !isFile(`${this.settings.publicFolder}/${file}`))
      this.search.add(file, Buffer.from(html).toString());
  }

  loadTag(path: string, use: Pick<TagUse, 'name' | 'attributes' | 'line'>): Promise<unknown> {
    return runTag('load', this.site, this.site.pages.get(path)!, use, this.tools);
  }

  /** By their paths. */
  barePages(): Map<string, BarePagePlace> {
    return barePagesOfSite(this.site);
  }

  barePageData(path: string): Promise<BarePageData> {
    const place = this.barePages().get(path)!;
    throwFaults(faultsOf(this.site, place.page));
    return barePageData(this.site, place, this.tools);
  }
}
