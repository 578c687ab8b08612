import { Icon } from '../ui/icon.js';
import { words } from './words.js';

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
      <span safe>{words.page({ page, pages })}</span>
      {page > 1 && (
        <a href={urlOf(page - 1)} class="btn btn-sm btn-outline-secondary">
          <Icon name="chevron-left" /> {words.previous()}
        </a>
      )}
      {page < pages && (
        <a href={urlOf(page + 1)} class="btn btn-sm btn-outline-secondary">
          {words.next()} <Icon name="chevron-right" />
        </a>
      )}
    </nav>
  );
}
