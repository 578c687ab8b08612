import type { PropsWithChildren } from '@kitajs/html';
import { Icon, type IconName } from '../ui/icon.js';

export function EmptyState({
  icon,
  title,
  children,
}: PropsWithChildren<{ icon: IconName; title: string }>): JSX.Element {
  return (
    <div class="empty-state">
      <Icon name={icon} />
      <strong safe>{title}</strong>
      {children}
    </div>
  );
}
