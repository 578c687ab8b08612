// The programs that the tests drive: found on the machine, named by a variable, or else installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';

const CONDA_PREFIX = path.resolve('node_modules/.cache/ringnet-programs');
const UNPACKED = path.resolve('node_modules/.cache/ringnet-unpacked');
const DEBIAN_POSTGRES = '/usr/lib/postgresql';

interface Program {
  readonly variable: string;
  readonly commands: readonly string[];
  readonly debian?: string;
  /** A Debian package to unpack rather than install, since installing it would start services. */
  readonly unpacked?: string;
  readonly conda?: string;
}

const PROGRAMS = {
  chromium: {
    variable: 'CHROMIUM_PATH',
    commands: [
      'chromium-headless-shell',
      'chromium',
      'google-chrome',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    ],
    debian: 'chromium-headless-shell fonts-dejavu-core',
  },
  firefox: {
    variable: 'FIREFOX_PATH',
    commands: ['firefox-esr', 'firefox', '/Applications/Firefox.app/Contents/MacOS/firefox'],
    debian: 'firefox-esr',
    conda: 'firefox',
  },
  postgres: { variable: 'PG_CTL_PATH', commands: ['pg_ctl'], debian: 'postgresql', conda: 'postgresql' },
  nginx: { variable: 'NGINX_PATH', commands: ['nginx'], debian: 'nginx', conda: 'nginx' },
  // Either serves the S3 API: Debian has OpenStack Swift, and conda-forge has SeaweedFS.
  s3: {
    variable: 'WEED_PATH',
    commands: ['/usr/lib/python3/dist-packages/swift', 'weed'],
    debian: 'python3-swift',
    conda: 'seaweedfs',
  },
  // The package would bring freshclam, which downloads signatures by the hour. The tests write their own.
  // So only the libraries that it depends on are installed.
  clamd: {
    variable: 'CLAMD_PATH',
    commands: ['clamd'],
    debian: "'?reverse-depends(?exact-name(clamav-daemon))?name(^lib)!?installed!?virtual'",
    unpacked: 'clamav-daemon',
  },
} satisfies Record<string, Program>;

type Name = keyof typeof PROGRAMS;

/** The path of a program. `npm test` looks for these calls in a test's imports, and installs what is missing first. */
export function program(name: Name): string {
  if (!find(PROGRAMS[name])) install([name]);
  return find(PROGRAMS[name]) ?? '';
}

/** Installs those of `names` that are missing, saying so first. Where it cannot, it throws with the line to run. */
export function install(names: Name[]) {
  const missing = (): Program[] => names.map((name) => PROGRAMS[name]).filter((wanted) => !find(wanted));
  const byHand = [];
  for (const [source, commandFor] of Object.entries(INSTALLERS)) {
    const packages = missing().flatMap((wanted) => wanted[source] ?? []);
    if (packages.length === 0) continue;
    const { line, canRun } = commandFor(packages.join(' '), missing());
    byHand.push(line);
    if (!canRun) continue;
    console.log(`The tests need ${packages.join(' ')}. Installing with:\n  ${line}`);
    spawnSync('sh', ['-c', line], { stdio: 'inherit' });
  }
  const variables = missing().map(({ variable }) => variable);
  if (variables.length === 0) return;
  throw new Error(
    `A program that the tests need is missing. Set ${variables.join(' and ')} to its path, or run:\n  ${byHand.join('\nor:\n  ')}`,
  );
}

const INSTALLERS = {
  debian(packages, programs: Program[]) {
    const sudo = process.getuid?.() === 0 ? '' : 'sudo ';
    const maySudo = () => onPath('sudo') && (process.stdin.isTTY || spawnSync('sudo', ['-n', 'true']).status === 0);
    const apt = `${sudo}env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300`;
    const unpack = (name) =>
      `(mkdir -p "${UNPACKED}" && cd "${UNPACKED}" && apt-get -qq download ${name} && dpkg -x ${name}_*.deb .)`;
    const unpacking = programs.flatMap(({ unpacked }) => (unpacked ? unpack(unpacked) : []));
    return {
      line: [`${apt} update; ${apt} install -y --no-install-recommends ${packages}`, ...unpacking].join(' && '),
      canRun: onPath('apt-get') && (!sudo || maySudo()),
    };
  },
  conda(packages) {
    const conda = ['micromamba', 'mamba', 'conda'].find(onPath);
    const verb = existsSync(CONDA_PREFIX) ? 'install' : 'create';
    return {
      line: `${conda ?? 'conda'} ${verb} -qy -p "${CONDA_PREFIX}" --override-channels -c conda-forge ${packages}`,
      canRun: conda,
    };
  },
};

function find({ variable, commands }: Program) {
  const named = process.env[variable];
  if (named && !existsSync(named)) throw new Error(`${variable} names ${named}, which does not exist.`);
  return named || commands.map(onPath).find(Boolean);
}

function onPath(command: string) {
  const versions = existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES).sort().reverse() : [];
  const folders = [
    ...(process.env.PATH ?? '').split(path.delimiter),
    '/usr/sbin',
    ...versions.map((version) => path.join(DEBIAN_POSTGRES, version, 'bin')),
    path.join(CONDA_PREFIX, 'bin'),
    path.join(UNPACKED, 'usr/sbin'),
  ];
  return folders.map((folder) => path.resolve(folder, command)).find(existsSync);
}
