const IMAGE_FILE = /\.(bmp|gif|png|jpe?g|jpe|tiff?|[ew]mf|svg|webp)$/i;
/** In the order in which GME tries them, and then SVG. */
const EXTENSIONS = ['.bmp', '.gif', '.png', '.jpg', '.jpe', '.jpeg', '.svg'];

/** The last part of a path. A name in a model can thus never lead out of the host's icon folder. */
export function fileName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1).trim();
}

/** The file names that an icon preference may mean, best first. */
export function candidateNames(name: string): string[] {
  const file = fileName(name);
  if (!file) return [];
  return IMAGE_FILE.test(file) ? [file] : EXTENSIONS.map((extension) => file + extension);
}
