import { Eta } from 'eta';

let eta: Eta | undefined;

/** Renders one of the launcher's own pages, which lie beside this file. */
export function renderPage(name: string, data: object): string {
  return (eta ??= new Eta({ views: __dirname, cache: true })).render(`./${name}`, data);
}
