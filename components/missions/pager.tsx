import { Icon } from '../ui/icon.js';

interface Props {
  label: string;
  page: number;
  pages: number;
  urlOf(page: number): string;
}

export function Pager({ label, page, pages, urlOf }: Props): JSX.Element {
  if (pages === 1) return '';
  return (
    <nav class="pager" aria-label={label}>
      <span>
        Page {page} of {pages}
      </span>
      {page > 1 && (
        <a href={urlOf(page - 1)} class="btn btn-sm btn-outline-secondary">
          <Icon name="chevron-left" /> Previous
        </a>
      )}
      {page < pages && (
        <a href={urlOf(page + 1)} class="btn btn-sm btn-outline-secondary">
          Next <Icon name="chevron-right" />
        </a>
      )}
    </nav>
  );
}
