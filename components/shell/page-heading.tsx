import type { PropsWithChildren } from '@kitajs/html';

/** Its children are the page's main buttons. */
export function PageHeading({
  title,
  lead,
  children,
}: PropsWithChildren<{ title: string; lead?: string }>): JSX.Element {
  return (
    <div class="page-heading">
      <div>
        <h1 safe>{title}</h1>
        {!!lead && <p safe>{lead}</p>}
      </div>
      <div class="d-flex flex-wrap gap-2">{children}</div>
    </div>
  );
}
