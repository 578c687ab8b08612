/** @jsxImportSource ringnet/hx */
import type { PropsWithChildren } from '@kitajs/html';
import { Icon, type IconName } from './icon.js';

export type Tone = 'success' | 'info' | 'warning' | 'danger';

const ICONS: Record<Tone, IconName> = {
  success: 'circle-check',
  info: 'info',
  warning: 'triangle-exclamation-point',
  danger: 'circle-exclamation-point',
};

/** @example <Alert tone="success">Added filter!</Alert> */
export function Alert({ tone, children }: PropsWithChildren<{ tone: Tone }>): JSX.Element {
  return (
    <div class={`alert alert-${tone} hx-alert`} role={tone === 'danger' ? 'alert' : 'status'}>
      <Icon name={ICONS[tone]} />
      <div>{children}</div>
    </div>
  );
}
