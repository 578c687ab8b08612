import type { Children } from '@kitajs/html';
import { assetUrl } from '../../src/hx/assets.js';
import { Layout } from '../ui/index.js';
import { SiteHeader } from './site-header.js';

export interface ShellProps {
  title: string;
  /** The page's path, which marks its section in the navigation. */
  path: string;
  dev: boolean;
  /** Built scripts that only this page needs. */
  scripts?: readonly string[];
  /** Who is signed in. Without it there is no navigation either. */
  account?: JSX.Element;
  children?: Children;
}

export function Shell({ title, path, dev, scripts = [], account, children }: ShellProps): JSX.Element {
  return (
    <Layout
      title={`${title} · Ringnet`}
      dev={dev}
      styles={[assetUrl('app.css')]}
      scripts={[...scripts, 'app.js', ...(dev ? ['reload.js'] : [])].map(assetUrl)}
      head={<link rel="icon" href={assetUrl('favicon.svg')} />}
    >
      <SiteHeader path={path} account={account} />
      <main id="content" class="page">
        {children}
      </main>
    </Layout>
  );
}
