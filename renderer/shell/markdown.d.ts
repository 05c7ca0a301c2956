/** See build/guide-html.ts. */
declare module '*.md' {
  const html: string;
  export default html;
}
