import type { Children } from '@kitajs/html';
import { assetUrl } from '../../src/hx/assets.js';
import { Icon, type IconName } from '../ui/icon.js';

const SECTIONS: { href: string; label: string; icon: IconName }[] = [
  { href: '/plankton', label: 'Load', icon: 'file-up' },
  { href: '/records', label: 'Records', icon: 'table' },
  { href: '/missions', label: 'Missions', icon: 'ship' },
  { href: '/taxa', label: 'Taxa', icon: 'shrimp' },
  { href: '/todos', label: 'To-dos', icon: 'list-checks' },
];

export function SiteHeader({ path, account }: { path: string; account: Children }): JSX.Element {
  return (
    <header class="site-header">
      <div class="page">
        <a class="visually-hidden-focusable" href="#content">
          Skip to content
        </a>
        <a class="brand" href="/">
          <img src={assetUrl('favicon.svg')} alt="" width={28} height={28} />
          Ringnet
        </a>
        {account !== undefined && (
          <nav aria-label="Main">
            {SECTIONS.map(({ href, label, icon }) => (
              <a href={href} aria-current={path.startsWith(href) && 'page'}>
                <Icon name={icon} />
                <span safe>{label}</span>
              </a>
            ))}
          </nav>
        )}
        {account}
      </div>
    </header>
  );
}
