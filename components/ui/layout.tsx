/** @jsxImportSource ringnet/hx */

import type { Children } from '@kitajs/html';
import { assetUrl } from '../../src/hx/assets.js';
import { raw } from '../../src/hx/html/markup.js';
import { words } from '../../src/hx/scope.js';
import { DebugBar } from './debug-bar.js';

/**
 * What `Layout` takes.
 * @example const Page = (props: LayoutProps) => <Layout styles={['/lab.css']} {...props} />;
 */
export interface LayoutProps {
  title: string;
  /** The router's `words().lang` unless given. */
  lang?: string;
  /** Shows the debug bar. Give it the view's `dev`. */
  dev?: boolean;
  /** Leaves Bootstrap out, and keeps only the few rules that the kit needs. `styles` then come after those. */
  plain?: boolean;
  /** Addresses of stylesheets, in place of the kit's. */
  styles?: readonly string[];
  /** Addresses of scripts, in place of the kit's. One of them must call `startHx`. */
  scripts?: readonly string[];
  /** More for the `<head>`. */
  head?: Children;
  children?: Children;
}

export function layout(props: LayoutProps, templates: JSX.Element): JSX.Element {
  const { title, dev, plain, scripts = [assetUrl('kit.js')], head, children } = props;
  const { lang = words().lang } = props;
  const styles = plain ? [assetUrl('plain.css'), ...(props.styles ?? [])] : (props.styles ?? [assetUrl('kit.css')]);
  return (
    <>
      {raw('<!doctype html>')}
      <html lang={lang}>
        <head>
          <meta charset="utf-8" />
          <meta name="viewport" content="width=device-width, initial-scale=1" />
          <meta name="color-scheme" content="light dark" />
          <title safe>{title}</title>
          {styles.map((href) => (
            <link rel="stylesheet" href={href} />
          ))}
          {[...(dev ? [assetUrl('debug.js')] : []), ...scripts].map((src) => (
            <script defer src={src} />
          ))}
          {head}
        </head>
        <body>
          {children}
          {templates}
          {dev && <DebugBar />}
        </body>
      </html>
    </>
  );
}
