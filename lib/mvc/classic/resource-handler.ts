import { dirname } from 'node:path';
import { ClassPathResource, type SpringResource } from '../../beans/resources/resource';
import type { List } from '../../jdk/util/list';
import type { Awaitable } from '../../reflect/awaitable';
import { classPath } from '../../reflect/class-path';
import { explainAnswer } from '../../servlet/access';
import type { HttpServletRequest } from '../../servlet/api/request';
import type { HttpServletResponse } from '../../servlet/api/response';
import type { WebApp } from '../../servlet/container/web-app';
import { isNeverServed, type WebFile, WebRoots } from '../../servlet/container/web-roots';
import { sendFile } from '../../servlet/http/files';
import { ServletContextResource } from '../context/web-context';
import type { HttpRequestHandler } from '../dispatcher/api';
import { PATH_WITHIN_MAPPING } from '../dispatcher/attributes';
import { noRoute } from '../problems';
import { WebContentGenerator } from './controllers';

/** A step upward, a second root, a drive or a scheme, or a folder that is never served. */
const SUSPECT = /(^|\/)\.\.(\/|$)|[\\\0:]|(^|\/)(web|meta)-inf/i;

/** Serves the files under its locations. @java org.springframework.web.servlet.resource.ResourceHttpRequestHandler */
export class ResourceHttpRequestHandler extends WebContentGenerator implements HttpRequestHandler {
  /** @internal */
  locations: readonly (string | SpringResource)[] = [];
  #finders?: ((path: string) => WebFile | undefined)[];

  constructor() {
    super();
    this.setSupportedMethods('GET', 'HEAD');
  }

  setLocationValues(locations: List<string> | string[]): void {
    this.locations = [...locations];
  }

  setLocations(locations: List<SpringResource> | SpringResource[]): void {
    this.locations = [...locations];
  }

  handleRequest(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    const path = (request.getAttribute(PATH_WITHIN_MAPPING) as string).replace(/^\/+/, '');
    const found = path === '' || SUSPECT.test(path) || isNeverServed(`/${path}`) ? undefined : this.#find(path);
    if (!found) {
      const help =
        'the part of the path that the wildcard matches is looked for under each location, so a location ends in a slash';
      explainAnswer(request, () => noRoute(`there is no file ${path} under ${this.locations.join(' or ')}`, { help }));
      return response.sendError(404);
    }
    if (request.getMethod() === 'OPTIONS') return response.setHeader('Allow', this.getAllowHeader());
    this.checkRequest(request);
    this.prepareResponse(response);
    sendFile(request, response, found, { contentType: request.getServletContext().getMimeType(path) });
  }

  #find(path: string): WebFile | undefined {
    this.#finders ??= this.locations.map((location) => this.#finder(location));
    for (const find of this.#finders) {
      const found = find(path);
      if (found) return found;
    }
    return undefined;
  }

  /** As in a URL, what follows a location's last slash is dropped. */
  #finder(location: string | SpringResource): (path: string) => WebFile | undefined {
    const context = this.getApplicationContext();
    const resource = typeof location === 'string' ? context.getResource(location) : location;
    const folder = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);
    if (resource instanceof ServletContextResource) {
      const [{ roots }, base] = [this.getServletContext() as WebApp, folder(resource.getPath())];
      return (path) =>
        isNeverServed(base + path) || roots.isTooling(base + path) ? undefined : roots.findFile(base + path);
    }
    if (resource instanceof ClassPathResource) {
      return (path) => {
        // The class path lists a project's resources, and none of its sources.
        const file = classPath()?.resources.get(folder(resource.getPath()) + path);
        return file === undefined ? undefined : new WebRoots([file.slice(0, -path.length)]).findFile(path);
      };
    }
    const base = dirname(resource.createRelative('any').file!);
    // The folder may be made later, by an upload.
    return (path) => new WebRoots([base]).findFile(path);
  }
}
