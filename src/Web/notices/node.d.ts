// The few parts of Node.js that the notices use. Its full types would change the page's globals, such as setTimeout.
declare module "node:fs" {
  export function existsSync(path: string): boolean;
  export function readdirSync(path: string, options: { withFileTypes: true }): { name: string; isFile(): boolean }[];
  export function readFileSync(path: string, encoding: "utf8"): string;
  export function writeFileSync(path: string, text: string): void;
}

declare module "node:path" {
  export function basename(path: string): string;
  export function dirname(path: string): string;
  export function join(...paths: string[]): string;
}

declare module "node:process" {
  export const argv: string[];
}
