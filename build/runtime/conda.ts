// Fetches programs that are out of reach elsewhere from conda-forge, with micromamba. None of them ever ships.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { isOnPath } from './debian';

/** One exact build. It is taken alone, without its dependencies, and none of its install scripts is run. */
export interface CondaPackage {
  spec: string;
  platform: 'linux-64' | 'win-64';
  sha256: string;
}

/** Makes `folder`, unless it is there. `pick` is given the unpacked package, and returns the folder in it to keep. */
export function fetchOnce(source: CondaPackage, folder: string, pick: (unpacked: string) => string): void {
  if (fs.existsSync(folder)) return;
  if (!isOnPath('micromamba')) throw new Error(`micromamba is needed to fetch ${source.spec}, and is not on PATH.`);
  console.error(`Fetching ${source.spec} from conda-forge into ${folder}...`);
  fs.mkdirSync(path.dirname(folder), { recursive: true });
  const scratch = fs.mkdtempSync(`${folder}-download-`);
  try {
    const unpacked = path.join(scratch, 'unpacked');
    micromamba(scratch, 'package', 'extract', download(source, scratch), unpacked);
    // One rename publishes it, so an interrupted set-up leaves nothing half made.
    fs.renameSync(pick(unpacked), folder);
  } catch (error) {
    const madeMeanwhile = fs.existsSync(folder);
    if (!madeMeanwhile) throw error;
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

function download({ spec, platform, sha256 }: CondaPackage, scratch: string): string {
  const channel = ['--override-channels', '--channel', 'conda-forge', '--platform', platform];
  const { result } = JSON.parse(micromamba(scratch, 'search', '--json', ...channel, spec)) as {
    result: { pkgs?: { url: string; fn: string; sha256: string }[] };
  };
  const build = result.pkgs?.find((found) => found.sha256 === sha256);
  if (!build) throw new Error(`conda-forge does not offer ${spec} with the expected checksum.`);

  // Named by its address, a package needs no solver, which would ask for its dependencies.
  micromamba(scratch, 'create', '--yes', '--download-only', '--prefix', path.join(scratch, 'unused'), build.url);
  const name = fs.readdirSync(scratch, { recursive: true, encoding: 'utf8' }).find((file) => file.endsWith(build.fn));
  const archive = name && path.join(scratch, name);
  if (!archive || createHash('sha256').update(fs.readFileSync(archive)).digest('hex') !== sha256) {
    throw new Error(`The download of ${spec} does not have the expected checksum, so it was not used.`);
  }
  return archive;
}

/** Runs micromamba with its caches in `scratch`, so that it leaves nothing behind. */
function micromamba(scratch: string, ...args: string[]): string {
  const env = { ...process.env, MAMBA_ROOT_PREFIX: scratch, CONDA_PKGS_DIRS: path.join(scratch, 'packages') };
  const { status, stdout, stderr, error } = spawnSync('micromamba', args, { env, encoding: 'utf8' });
  if (status !== 0) throw new Error(`micromamba ${args[0]} failed: ${error?.message ?? (stderr || stdout).trim()}`);
  return stdout;
}
