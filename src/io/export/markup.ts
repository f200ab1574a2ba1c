const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };
/** XML cannot hold these at all, even escaped. */
const FORBIDDEN = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

/** HTML, SVG or XML that is known to be sound. Only the `markup` template makes one. */
class Markup {
  constructor(readonly source: string) {}
}
export type { Markup };

export type Content = Markup | string | number | false | undefined | Content[];

function render(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (Array.isArray(content)) return content.map(render).join('');
  if (content === false || content === undefined) return '';
  return String(content)
    .replace(FORBIDDEN, ' ')
    .replace(/[&<>"']/g, (character) => ENTITIES[character]);
}

/** A template that escapes every value put into it, so that users' text cannot become markup by oversight. */
export function markup(strings: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(strings.reduce((source, text, index) => source + render(values[index - 1]) + text));
}

/** For a style sheet of the project's own, which must not be escaped. */
export function styleElement(css: string): Markup {
  return new Markup(`<style>${css}</style>`);
}
