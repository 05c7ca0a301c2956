/** On Windows the installer gives it to the shortcuts, and the process must have the same to share their icon. */
export const APP_ID = 'app.ric-viewer.RicViewer';
