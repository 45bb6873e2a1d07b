// Files that the system tests take from Debian's packages.
import { existsSync, readFileSync } from "node:fs";

/** Gives the path back, or throws an error that names the package to install. */
export function installed(path: string, debianPackage: string): string {
  if (!existsSync(path)) throw new Error(`${path} is missing: install the Debian package ${debianPackage}`);
  return path;
}

export function debianFont(path: string, debianPackage: string): Uint8Array {
  return readFileSync(installed(path, debianPackage));
}
