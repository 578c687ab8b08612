import { words as shellWords } from '../../components/shell/words.js';
import { Refusal } from '../base/refusal.js';
import { words } from '../http/words.js';
import { RingnetView } from './ringnet-view.js';

export class NotFoundView extends RingnetView {
  static readonly path = '/*rest';
  protected readonly title = shellWords.notFound();

  override guard(): never {
    return this.page();
  }

  page(): never {
    throw new Refusal(words.noSuchPage(), 'missing');
  }
}
