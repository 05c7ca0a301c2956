import { Marked } from 'marked';
import type { Plugin } from 'vite';

/** What follows this links to other chapters, which the window does not have. */
const END = '<!-- The guide in the window ends here. -->';

/** Makes a chapter of the manual a module that exports its HTML, so that the window needs no copy of the text. */
export const guideHtml: Plugin = {
  name: 'guide-html',
  transform: { filter: { id: /\.md$/ }, handler: (markdown) => ({ code: moduleOf(markdown), map: null }) },
};

function moduleOf(markdown: string): string {
  const pictures: string[] = [];
  const marked = new Marked({
    walkTokens(token) {
      if (token.type === 'link') throw new Error(`The window cannot follow the link ${token.raw}.`);
      if (token.type === 'image') pictures.push(token.href as string);
      // The pane's own title is of the second level.
      if (token.type === 'heading') token.depth += 1;
    },
  });
  const body = markdown.split(END)[0]!.replace(/^# .*/, '');
  // Importing a picture bundles it, and gives its address there.
  return [
    `let html = ${JSON.stringify(marked.parse(body, { async: false }))};`,
    ...pictures.flatMap((path, index) => [
      `import picture${index} from ${JSON.stringify(`./${path}`)};`,
      `html = html.replace(${JSON.stringify(path)}, picture${index});`,
    ]),
    'export default html;',
  ].join('\n');
}
