/** In the app's folder. Packages keep it outside their archive, so that other programs can open it. */
export const LICENCES_FILE = 'licences.txt';
