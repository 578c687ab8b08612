/** @jsxImportSource ringnet/hx */
import { words } from '../../src/hx/scope.js';

/**
 * Says that something is on its way. Inside an element that makes a request, it shows only while that runs.
 * @example <div {...actions.showChart({}, { trigger: 'load' })}><Spinner /></div>
 */
export function Spinner({ label = words().loading }: { label?: string }): JSX.Element {
  return (
    <span class="hx-spinner" role="status">
      <span class="spinner-border spinner-border-sm" />
      <span safe>{label}</span>
    </span>
  );
}
