// `npm run package [-- targets]`: leaves this system's packages in release/, or only those named, such as tar.gz.
import { Platform } from 'electron-builder';
import { DEB_NEEDS, debIdentity, packageApp } from './installer/packaging';
import { runScript } from './runtime/script';

runScript(async () => {
  const targets = process.argv.slice(2);
  const identity = debIdentity();
  if (!identity && targets.includes('deb')) throw new Error(DEB_NEEDS);
  if (!identity && targets.length === 0 && process.platform === 'linux') {
    console.error(`${DEB_NEEDS} It is left out.`);
    targets.push('tar.gz', 'AppImage');
  }
  await packageApp({ [Platform.current().buildConfigurationKey]: targets }, identity);
});
