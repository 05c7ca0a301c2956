/** See build/guide-page.ts. */
declare module '*.md' {
  const html: string;
  export default html;
}
