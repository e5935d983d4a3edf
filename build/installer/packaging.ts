// What electron-builder.yml cannot say, because it depends on who builds, and where.
import path from 'node:path';
import { build, type AfterPackContext, type CliOptions, type Configuration } from 'electron-builder';
import { ROOT } from '../root';
import { addConsoleRuntime } from './console-runtime';

export const DEB_NEEDS =
  'A .deb must name its maintainer and a home page: set DEBFULLNAME, DEBEMAIL and CFWRAP_HOMEPAGE.';

/** Whoever builds a .deb answers for it. The first two variables are those of Debian's own tools. */
export function debIdentity(env: NodeJS.ProcessEnv = process.env): Configuration | undefined {
  const { DEBFULLNAME: name, DEBEMAIL: email, CFWRAP_HOMEPAGE: homepage } = env;
  if (!name || !email || !homepage) return undefined;
  return { deb: { maintainer: `${name} <${email}>` }, extraMetadata: { homepage } };
}

function afterPack({ electronPlatformName, appOutDir }: AfterPackContext): void {
  if (electronPlatformName === 'win32') addConsoleRuntime(path.join(appOutDir, 'resources', 'bin'));
}

/** Packages what is in dist/, and returns the paths of the packages. */
export function packageApp(options: CliOptions, config: Configuration = {}): Promise<string[]> {
  return build({ projectDir: ROOT, publish: 'never', ...options, config: { afterPack, ...config } });
}
