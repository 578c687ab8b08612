// Drives Firefox over Marionette, its own protocol, in which every command is a question and its answer. Playwright
// drives a stock Firefox only through BiDi's navigation events, which now and then report a failure that was none.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import path from 'node:path';
import { eventually } from './eventually.js';
import { program } from './programs.js';
import { scratchFolder } from './scratch.js';
import type { Driver } from './tab.js';

const PREFERENCES = {
  'marionette.port': 0,
  // It calls nobody by itself.
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  // A machine with no network still has its loopback.
  'network.manage-offline-status': false,
  'browser.startup.page': 0,
  'browser.newtabpage.enabled': false,
  'dom.ipc.processPrelaunch.enabled': false,
};
const KEYS = { Enter: '\uE006', Escape: '\uE00C', ArrowLeft: '\uE012', ArrowUp: '\uE013', ArrowDown: '\uE015' };

export async function launchFirefox() {
  const profile = scratchFolder();
  const lines = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${value});`);
  writeFileSync(path.join(profile, 'user.js'), lines.join('\n'));
  const flags = ['--headless', '--no-remote', '--marionette', '--profile', profile];
  const child = spawn(program('firefox'), flags, { stdio: 'ignore', env: { ...process.env, HOME: profile } });
  const exited = once(child, 'exit');
  process.on('exit', () => child.kill('SIGKILL'));
  const portFile = path.join(profile, 'MarionetteActivePort');
  const ask = marionette(await eventually(() => existsSync(portFile) && Number(readFileSync(portFile, 'utf8'))));
  await ask('WebDriver:NewSession', { pageLoadStrategy: 'none' });
  const [first] = await ask('WebDriver:GetWindowHandles');
  let current = first;

  async function turnTo(handle: string) {
    if (current !== handle) await ask('WebDriver:SwitchToWindow', { handle, focus: true });
    current = handle;
  }

  async function newTab(): Promise<Driver> {
    await turnTo(first);
    const { handle } = await ask('WebDriver:NewWindow', { type: 'tab' });
    const inTab = async (command, values = {}) => {
      await turnTo(handle);
      return ask(command, values);
    };
    const perform = (source) => inTab('WebDriver:PerformActions', { actions: [source] });
    const stroke = (key) => ['keyDown', 'keyUp'].map((type) => ({ type, value: KEYS[key] ?? key }));
    const move = ([x, y]) => ({ type: 'pointerMove', x, y });
    const [down, up] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
    return {
      run: async (script) => (await inTab('WebDriver:ExecuteScript', { script: `return (${script})`, args: [] })).value,
      keys: (keys) => perform({ type: 'key', id: 'keyboard', actions: keys.flatMap(stroke) }),
      drag: (from, to) => perform({ type: 'pointer', id: 'mouse', actions: [move(from), down, move(to), up] }),
      close: () => inTab('WebDriver:CloseWindow'),
    };
  }

  async function quit() {
    const impatience = setTimeout(() => child.kill('SIGKILL'), 30_000);
    ask('Marionette:Quit', { flags: ['eForceQuit'] }).catch(() => {});
    await exited;
    clearTimeout(impatience);
  }
  return { newTab, quit };
}

/** Each message is its length in bytes, a colon, and JSON. */
function marionette(port: number) {
  const socket = connect(port, '127.0.0.1').setNoDelay();
  const asked = new Map();
  let [received, count] = [Buffer.alloc(0), 0];
  socket.on('error', () => {});
  socket.on('close', () => {
    for (const answer of asked.values()) answer({ message: 'Firefox has gone.' });
  });
  socket.on('data', (chunk) => {
    received = Buffer.concat([received, chunk]);
    for (let start = received.indexOf(':') + 1; start > 0; start = received.indexOf(':') + 1) {
      const end = start + Number(received.subarray(0, start - 1));
      if (received.length < end) return;
      const message = JSON.parse(String(received.subarray(start, end)));
      received = received.subarray(end);
      if (Array.isArray(message)) asked.get(message[1])(message[2], message[3]);
    }
  });
  return (command: string, values = {}) =>
    new Promise((resolve, reject) => {
      asked.set(++count, (error, result) =>
        error ? reject(new Error(`${command}: ${error.message}`)) : resolve(result),
      );
      const message = JSON.stringify([0, count, command, values]);
      socket.write(`${Buffer.byteLength(message)}:${message}`);
    });
}
