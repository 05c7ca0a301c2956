// By these the shell moves the focus into the gallery, whose code it does not load at first.
export const GRID_ID = 'gallery-grid';
export const FILTER_ID = 'gallery-filter';
