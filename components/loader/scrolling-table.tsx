import type { PropsWithChildren } from '@kitajs/html';

/** A table that may be wider than the page, and that the keyboard can scroll. */
export function ScrollingTable({ label, children }: PropsWithChildren<{ label: string }>): JSX.Element {
  return (
    <section class="scrolling-table" aria-label={label} tabindex={0}>
      <table class="table table-sm">{children}</table>
    </section>
  );
}
