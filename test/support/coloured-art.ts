export const drawing = (shapes: string, width = 64, height = 64) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}">${shapes}</svg>`;

/** A round face that fills the screen's height. */
export const face = (skin: string, features = '#4a2c00', more = '') =>
  drawing(
    `<circle cx="32" cy="32" r="32" fill="${skin}"/><g fill="${features}"><circle cx="21" cy="24" r="5"/>` +
      `<circle cx="43" cy="24" r="5"/><rect x="18" y="44" width="28" height="5"/></g>${more}`,
  );

/** Places on the screen, once that face is centred. */
export const FACE = { eye: [39, 40], cheek: [50, 30] } as const;
