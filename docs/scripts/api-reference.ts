// A page for each export of each package, by typedoc, and each package's README as its front page.
import { readFileSync } from "node:fs";
import path from "node:path";
import { publicEntries, publishedPackages, ROOT } from "@haplokit-tools/build/workspace";
import { Application, Converter, type TypeDocOptions } from "typedoc";
import type { PluginOptions } from "typedoc-plugin-markdown";

const packages = publishedPackages();
/** The meta-package only repeats the others. */
const entries = packages.filter(({ manifest }) => manifest.name !== "haplokit").flatMap(publicEntries);

export async function writeApiReference(out: string): Promise<void> {
  const options: TypeDocOptions & PluginOptions = {
    entryPoints: entries.map(({ source }) => source),
    tsconfig: path.join(ROOT, "tsconfig.json"),
    plugin: ["typedoc-plugin-markdown"],
    out,
    readme: "none",
    excludeInternal: true,
    excludePrivate: true,
    excludeProtected: true,
    excludeExternals: true,
    disableSources: true,
    // `pnpm typecheck` does that.
    skipErrorChecking: true,
    logLevel: "Warn",
    router: "module",
    flattenOutputFiles: true,
    entryFileName: "index",
    pageTitleTemplates: { module: ({ name }) => `@haplokit/${name}` },
    hidePageHeader: true,
    hideBreadcrumbs: true,
    sanitizeComments: true,
    useHTMLAnchors: true,
    parametersFormat: "table",
    interfacePropertiesFormat: "table",
    classPropertiesFormat: "table",
    typeAliasPropertiesFormat: "table",
    typeDeclarationFormat: "table",
    tableColumnSettings: { hideInherited: true, hideOverrides: true },
  };
  const typedoc = await Application.bootstrapWithPlugins(options, []);
  typedoc.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    // typedoc names a module by its path, and users know it by what they import.
    for (const module of project.children ?? []) {
      module.name = module.name.replace(/\/src\b|\/index$/g, "");
    }
  });
  typedoc.converter.on(Converter.EVENT_CREATE_PARAMETER, (_, parameter) => {
    if (parameter.name === "__namedParameters") parameter.name = "options";
  });
  const project = await typedoc.convert();
  if (project) await typedoc.generateOutputs(project);
  if (!project || typedoc.logger.hasErrors()) throw new Error("typedoc failed");
}

const pageOf = (specifier: string): string => `${specifier.replace("@haplokit/", "").replaceAll("/", ".")}.md`;

/** The pages, by their paths under docs. */
export function packagePages(): Map<string, string> {
  const pages = new Map<string, string>();
  const rows = packages.map((pkg) => {
    const { name, description } = pkg.manifest;
    const page = `packages/${path.basename(pkg.folder)}.md`;
    const links = entries
      .filter(({ specifier }) => `${specifier}/`.startsWith(`${name}/`))
      .map(({ specifier }) => `[\`${specifier.slice(name.length) || "."}\`](../api/${pageOf(specifier)})`)
      .join(", ");
    const readme = readFileSync(path.join(pkg.folder, "README.md"), "utf8");
    // A README names a guide without a link, which would be dead on npm.
    const linked = readme.replace(/`docs\/([\w-]+\.md)`/g, "[$&](../$1)");
    pages.set(page, links ? `${linked}\nAPI of each export: ${links}\n` : linked);
    return `| [\`${name}\`](../${page}) | ${description} | ${links} |`;
  });
  return pages.set("api/index.md", `# Packages\n\n| Package | Does | API |\n| --- | --- | --- |\n${rows.join("\n")}\n`);
}
