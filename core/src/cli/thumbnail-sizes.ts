export const THUMBNAIL_SIZES = { usual: 256, most: 4096 } as const;
