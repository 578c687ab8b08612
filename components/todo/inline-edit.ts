import type { AlpineComponent } from 'alpinejs';

interface InlineEdit {
  editing: boolean;
  edit(): void;
  cancel(): void;
}

/** Its parts toggle `hidden`. `x-show` would wait for a frame, and the focus cannot move to what is not shown yet. */
export const inlineEdit = (): AlpineComponent<InlineEdit> => ({
  editing: false,

  edit() {
    const input = this.$refs.input;
    if (!(input instanceof HTMLInputElement)) return;
    input.value = this.$refs.name?.textContent ?? '';
    this.editing = true;
    this.$nextTick(() => {
      input.focus();
      input.select();
    });
  },

  cancel() {
    // A name that is on its way cannot be called back.
    if (this.$root.querySelector('form[aria-busy]')) return;
    const { pencil } = this.$refs;
    this.editing = false;
    this.$nextTick(() => pencil?.focus());
  },
});
