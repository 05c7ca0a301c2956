/** Set by the bundler: the development server's URL under `npm run dev`, and otherwise empty. */
declare const DEV_SERVER: string;
