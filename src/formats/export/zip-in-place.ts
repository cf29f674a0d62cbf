import { zipSync, type Zippable } from 'fflate';

/**
 * Takes the place of write-excel-file's own packer in the app; see vite.config.ts. For a sheet over 160 kB that one
 * starts a worker from a blob, which the content policy refuses, and then never answers.
 */
export default async function zipInPlace(files: Zippable): Promise<Uint8Array> {
  return zipSync(files);
}
