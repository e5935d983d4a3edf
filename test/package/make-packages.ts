// Packages the app into a folder as for a release, but round the Electron that the tests run on. It is a script of its
// own because electron-builder prints as it goes.
import fs from 'node:fs';
import path from 'node:path';
import { buildNotices } from '../../build/bundles/notices';
import { debIdentity, packageApp } from '../../build/installer/packaging';
import { requireProgram } from '../../build/runtime/debian';
import { runScript } from '../../build/runtime/script';

runScript(async () => {
  const output = process.argv[2];
  // electron-builder would download a 7-Zip of its own.
  requireProgram('7za', ['p7zip-full']);
  process.env.ELECTRON_BUILDER_7ZIP_PATH ??= '/usr/bin/7za';
  process.env.ELECTRON_BUILDER_COMPRESSION_LEVEL = '1';
  await buildNotices();

  // The tools that finish a .deb and an AppImage are downloads too, so those two stop when their plans are made.
  const keepPlan = async (plan) => {
    if (Array.isArray(plan)) {
      const [fpmArguments, entry] = plan;
      fs.writeFileSync(path.join(output, 'deb.json'), JSON.stringify(fpmArguments));
      fs.copyFileSync(entry, path.join(output, 'deb.desktop'));
    } else fs.writeFileSync(path.join(output, 'appimage.desktop'), plan.desktop);
    return true;
  };
  const electronDist = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  await packageApp(
    { linux: [], effectiveOptionComputed: keepPlan },
    {
      ...debIdentity({ DEBFULLNAME: 'Packager', DEBEMAIL: 'deb@example.org', CFWRAP_HOMEPAGE: 'https://example.org' }),
      electronDist,
      electronVersion: fs.readFileSync(path.join(electronDist, 'version'), 'utf8').trim(),
      directories: { output },
    },
  );
});
