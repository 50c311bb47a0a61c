import type { BeanNode } from '../../beans/analysis';
import { place } from '../../source/render';

const BOX = { width: 210, height: 46, across: 60, down: 14 };
const PLUMBING =
  /^beanery\.|Handler(Mapping|Adapter)$|(Status|Handler)ExceptionResolver$|\.Validator$|FormattingConversionService$/;
const LONGEST_LABEL = 23;

export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly box: typeof BOX;
  readonly nodes: readonly { x: number; y: number; name: string; type: string; isOwn: boolean; tip: string }[];
  readonly edges: readonly { path: string; tip: string }[];
}

const shorten = (label: string): string =>
  label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 1)}…` : label;

/** Lays out the beans that the app wrote or uses, each to the left of those that it is given. */
export function beanPicture(contexts: ReadonlyMap<string, readonly BeanNode[]>): Picture {
  // What `<mvc:annotation-driven/>` and its like make for themselves would bury the app's own beans.
  const isPlumbing = ({ isOwn, className = '' }: BeanNode): boolean => !isOwn && PLUMBING.test(className);
  const all = new Map(
    [...contexts].flatMap(([context, beans]) =>
      beans.filter((bean) => !isPlumbing(bean)).map((bean) => [`${context} ${bean.name}`, { ...bean, context }]),
    ),
  );
  const usedBy = (key: string): string[] =>
    all
      .get(key)!
      .uses.map(({ context, name }) => `${context} ${name}`)
      .filter((other) => all.has(other));
  const shown = new Set([...all].filter(([, bean]) => bean.isOwn || bean.at).map(([key]) => key));
  for (const key of shown) for (const other of usedBy(key)) shown.add(other);

  const columns = new Map<string, number>();
  const push = (key: string, column: number, path: readonly string[]): void => {
    if (path.includes(key) || (columns.get(key) ?? -1) >= column) return;
    columns.set(key, column);
    for (const other of usedBy(key)) push(other, column + 1, [...path, key]);
  };
  const wired = new Set([...shown].flatMap((key) => (usedBy(key).length > 0 ? [key, ...usedBy(key)] : [])));
  for (const key of wired) push(key, 0, []);

  const heights: number[] = [];
  const spots = new Map<string, { x: number; y: number }>();
  const put = (key: string, column: number, row: number): void => {
    heights[column] = row + 1;
    spots.set(key, { x: column * (BOX.width + BOX.across), y: row * (BOX.height + BOX.down) });
  };
  // A bean that is pointed to has its row to itself, so that no wire runs behind another box.
  let nextRow = 0;
  for (const [key, column] of columns) put(key, column, column === 0 ? (heights[0] ?? 0) : nextRow++);
  // Beans with no wiring fill the rows below.
  const [across, firstRow] = [Math.max(4, heights.length), Math.max(0, ...heights.filter(Boolean))];
  const loose = [...shown]
    .filter((key) => !wired.has(key))
    .sort((a, b) => Number(all.get(b)!.isOwn) - Number(all.get(a)!.isOwn));
  loose.forEach((key, index) => put(key, index % across, firstRow + Math.floor(index / across)));

  return {
    width: heights.length * (BOX.width + BOX.across) - BOX.across,
    height: Math.max(0, ...heights.filter(Boolean)) * (BOX.height + BOX.down),
    box: BOX,
    nodes: [...spots].map(([key, spot]) => {
      const { name, className = '', isOwn, scope, at, context } = all.get(key)!;
      const tip = [name, className, `${scope}, in ${context}`, at && place(at)].filter(Boolean).join('\n');
      return {
        ...spot,
        name: shorten(name.replace(/.*\./, '')),
        type: shorten(className.replace(/.*\./, '')),
        isOwn,
        tip,
      };
    }),
    edges: [...spots].flatMap(([key, from]) =>
      all.get(key)!.uses.flatMap(({ context, name, through }) => {
        const to = spots.get(`${context} ${name}`);
        if (!to) return [];
        const [x, y, toY] = [from.x + BOX.width, from.y + BOX.height / 2, to.y + BOX.height / 2];
        const bend = BOX.across * 0.7;
        return {
          path: `M${x},${y} C${x + bend},${y} ${x + BOX.across - bend},${toY} ${x + BOX.across - 8},${toY} H${to.x}`,
          tip: through,
        };
      }),
    ),
  };
}
