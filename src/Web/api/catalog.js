// What the server can do, read from its OpenAPI document. A new model or experiment appears here by itself.

/** @import { Fields } from "./types.js" */
import { signal } from "@preact/signals";
import { send } from "./http.js";

/**
 * @typedef {object} Schema
 * @property {string} [type]
 * @property {string} [description]
 * @property {unknown} [default]
 * @property {Fields} [example]
 * @property {number} [minimum]
 * @property {string[]} [enum]
 * @property {string[]} [required]
 * @property {Schema} [items]
 * @property {Record<string, Schema>} [properties]
 */

/** @typedef {{name: string, path: string, title: string, description: string, schema: Schema}} Kind */
/** @typedef {{models: Kind[], experiments: Kind[], importOptions: Schema, exportFormats: string[]}} Catalog */

/** The experiment that the workbench is built round. */
export const STUDY = "pseudo-cores";

/** Filled before any view is shown. */
export const catalog = signal(
  /** @type {Catalog} */ ({ models: [], experiments: [], importOptions: {}, exportFormats: [] }),
);

export async function loadCatalog() {
  const { paths, components } = await (await send("GET", "swagger/v1/swagger.json")).json();
  const models = kindsUnder("/api/generations/", paths, components.schemas);
  const experiments = kindsUnder("/api/experiments/", paths, components.schemas);
  const upload = resolve(
    paths["/api/imports"].post.requestBody.content["multipart/form-data"].schema,
    components.schemas,
  );
  const { file, fileName, ...importOptions } = upload.properties ?? {};
  const format = paths["/api/graphs/{id}/export"].get.parameters.find(
    (/** @type {Fields} */ { name }) => name === "format",
  );
  catalog.value = {
    models,
    experiments: experiments.toSorted((a, b) => Number(b.name === STUDY) - Number(a.name === STUDY)),
    importOptions: { properties: importOptions },
    exportFormats: resolve(format.schema, components.schemas).enum ?? [],
  };
  return catalog.value;
}

/**
 * A model or an experiment by its name.
 * @param {unknown} name
 */
export const kindOf = (name) =>
  [...catalog.value.models, ...catalog.value.experiments].find((kind) => kind.name === name);

/**
 * The title of a model or an experiment, or of "import".
 * @param {string} name
 */
export const titleOf = (name) => kindOf(name)?.title ?? (name === "import" ? "Import" : name);

/**
 * @param {string} prefix
 * @param {Record<string, any>} paths
 * @param {Record<string, any>} schemas
 * @returns {Kind[]}
 */
function kindsUnder(prefix, paths, schemas) {
  return Object.entries(paths)
    .filter(([path, item]) => path.startsWith(prefix) && !path.includes("{") && item.post)
    .map(([path, { post }]) => {
      const name = path.slice(prefix.length);
      return {
        name,
        path: path.slice(1),
        title: post.summary ?? name,
        description: post.description ?? "",
        schema: resolve(post.requestBody.content["application/json"].schema, schemas),
      };
    });
}

/**
 * A schema with every reference written out.
 * @param {any} schema
 * @param {Record<string, any>} schemas
 * @returns {Schema}
 */
function resolve({ $ref, allOf = [], ...own }, schemas) {
  const bases = $ref ? [schemas[$ref.split("/").at(-1)]] : allOf;
  if (own.items) {
    own.items = resolve(own.items, schemas);
  }
  if (own.properties) {
    const entries = Object.entries(own.properties).map(([name, property]) => [name, resolve(property, schemas)]);
    own.properties = Object.fromEntries(entries);
  }
  return Object.assign({}, ...bases.map((/** @type {unknown} */ base) => resolve(base, schemas)), own);
}
