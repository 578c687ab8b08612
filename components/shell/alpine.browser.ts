// Apart from `app.js`, since it is nearly as large and most pages have no use for it.
import Alpine from 'alpinejs';
import { filterFields } from '../records/filter-fields.js';

Alpine.data('filterFields', filterFields);

// htmx's Alpine extension looks for it there.
Object.assign(window, { Alpine });
Alpine.start();
