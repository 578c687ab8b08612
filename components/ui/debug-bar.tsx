/** @jsxImportSource ringnet/hx */
import { debugDefaults, type HxDebugSettings } from '../../src/hx/debug/settings.js';
import { Icon } from './icon.js';

type Name = keyof HxDebugSettings;

const Switch = ({ name, label }: { name: Name | 'traceDialogs'; label: string }): JSX.Element => (
  <label class="form-check form-switch">
    <input type="checkbox" class="form-check-input" name={name} />
    <span safe>{label}</span>
  </label>
);

const Setting = ({ name, label, ...input }: { name: Name; label: string } & JSX.HtmlInputTag): JSX.Element => (
  <label class="hx-debug-setting">
    <span safe>{label}</span>
    <input class="form-control form-control-sm" name={name} value={String(debugDefaults[name])} {...input} />
  </label>
);

/**
 * Sets `HxDebugMixin` for this browser, and lists recent actions.
 * @example <body>…{this.dev && <DebugBar />}</body>
 */
export function DebugBar(): JSX.Element {
  return (
    <aside class="hx-debug" aria-label="Debug bar" data-hx-debug>
      <form autocomplete="off">
        <strong>
          <Icon name="bug" /> Debug
        </strong>
        <Switch name="simulateOffline" label="Offline" />
        <Switch name="simulateLowBandwidth" label="Narrow link" />
        <Setting name="bandwidth" label="kB/s" type="number" min={0.1} step="any" />
        <Switch name="simulateSlowResponse" label="Slow" />
        <Setting name="slowResponseTime" label="Delay (s)" type="number" min={0} max={60} step="any" />
        <Switch name="simulateFlakyGateway" label="Flaky gateway" />
        <Switch name="simulateLostReply" label="Reply lost after the write" />
        <Switch name="simulateDroppedConnection" label="Connection dropped" />
        <Setting name="failureRate" label="Failure rate (0–1)" type="number" min={0} max={1} step="any" />
        <Setting name="simulationSeed" label="Seed" />
        <Switch name="traceDialogs" label="Trace dialogs" />
      </form>
      <details>
        <summary>Recent actions</summary>
        <section aria-label="Recent actions" tabindex={0}>
          <table class="table table-sm">
            <thead>
              <tr>
                <th>When</th>
                <th>Action</th>
                <th>Status</th>
                <th>Time</th>
                <th>Attempt</th>
              </tr>
            </thead>
            <tbody />
          </table>
        </section>
      </details>
    </aside>
  );
}
