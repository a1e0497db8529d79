// Writes the third-party notices. The server's build runs it in src/Web:
//   node notices/write.js LIST_OF_SHIPPED_NUGET_FILES OUTPUT

/** @import { Package } from "./packages.js" */
import { writeFileSync } from "node:fs";
import { argv } from "node:process";
import { npmPackages, nugetPackages, readText } from "./packages.js";

const INTRODUCTION = `Corewalk ships the software below, each under its own licence. The texts follow the lists.

Hangfire and Hangfire.PostgreSql are used under the GNU LGPL 3.0. They are separate, unmodified assemblies, which you
may replace with your own builds. Their source is at https://github.com/HangfireIO/Hangfire and
https://github.com/hangfire-postgres/Hangfire.PostgreSql.

Swashbuckle.AspNetCore.SwaggerUI holds Swagger UI, by SmartBear Software, under the Apache License 2.0.
SQLitePCLRaw.lib.e_sqlite3 holds SQLite, which is in the public domain.`;

const [shippedFiles, output] = argv.slice(2);
const server = nugetPackages(readText(shippedFiles).split("\n"));
const page = npmPackages();
const texts = [...new Set([...server, ...page].flatMap((shipped) => shipped.texts))];

/** @param {string} title */
const heading = (title) => `${title}\n${"=".repeat(title.length)}`;

/** @param {Package} shipped */
function describe(shipped) {
  const numbers = shipped.texts.map((text) => texts.indexOf(text) + 1);
  const facts = [shipped.holder, shipped.home, `Licence: ${shipped.licence}`, `Texts: ${numbers.join(", ") || "none"}`];
  return [`${shipped.name} ${shipped.version}`, ...facts.filter(Boolean)].join("\n  ");
}

const sections = [
  heading("Third-party notices"),
  INTRODUCTION,
  heading("In the server"),
  ...server.map(describe).sort(),
  heading("In the page and in reports"),
  ...page.map(describe).sort(),
  ...texts.flatMap((text, index) => [heading(`Text ${index + 1}`), text]),
];
writeFileSync(output, `${sections.join("\n\n")}\n`);
