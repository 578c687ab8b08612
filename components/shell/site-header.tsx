import type { Children } from '@kitajs/html';
import { isForReader } from '../../src/accounts/reader.js';
import { assetUrl } from '../../src/hx/assets.js';
import { Icon, type IconName } from '../ui/icon.js';
import { LanguageSwitch } from './language-switch.js';
import { words } from './words.js';

const SECTIONS: { href: string; label: () => string; icon: IconName; isWritersOnly?: true }[] = [
  { href: '/plankton', label: words.load, icon: 'file-up', isWritersOnly: true },
  { href: '/records', label: words.records, icon: 'table' },
  { href: '/missions', label: words.missions, icon: 'ship' },
  { href: '/taxa', label: words.taxa, icon: 'shrimp' },
  { href: '/todos', label: words.todos, icon: 'list-checks' },
];

export function SiteHeader({ path, account }: { path: string; account: Children }): JSX.Element {
  return (
    <header class="site-header">
      <div class="page">
        <a class="visually-hidden-focusable" href="#content">
          {words.skip()}
        </a>
        <a class="brand" href="/">
          <img src={assetUrl('favicon.svg')} alt="" width={28} height={28} />
          Ringnet
        </a>
        {account !== undefined && (
          <nav aria-label={words.mainNavigation()}>
            {SECTIONS.filter(({ isWritersOnly }) => !(isWritersOnly && isForReader())).map(({ href, label, icon }) => (
              <a href={href} aria-current={path.startsWith(href) && 'page'}>
                <Icon name={icon} />
                <span safe>{label()}</span>
              </a>
            ))}
          </nav>
        )}
        {account}
        <LanguageSwitch />
      </div>
    </header>
  );
}
