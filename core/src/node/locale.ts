/** The user's language, such as `ru_RU.UTF-8` or `ja-JP`. Inside Electron, `Intl` knows only the app's own. */
export function userLocale(): string {
  const { LC_ALL, LC_CTYPE, LANG } = process.env;
  const named = [LC_ALL, LC_CTYPE, LANG].find((name) => name && /^[a-z]{2,3}([_.-]|$)/.test(name));
  return named ?? new Intl.DateTimeFormat().resolvedOptions().locale;
}
