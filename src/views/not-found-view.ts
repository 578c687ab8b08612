import { HxError } from '../hx/index.js';
import { RingnetView } from './ringnet-view.js';

export class NotFoundView extends RingnetView {
  static path = '/*rest';
  protected readonly title = 'Not found';

  override guard(): never {
    return this.page();
  }

  page(): never {
    throw new HxError('There is no page at this address.', { status: 404 });
  }
}
